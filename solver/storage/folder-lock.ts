import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  rmdirSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../common/errors.js';
import { safeFileName, writing } from '../formats/write-file.js';

export interface FolderLock {
  /** Shows other machines that the holder lives. */
  refresh(): void;
  /** Also removes the folder, if locking made it and it is still empty. */
  release(): void;
}

const LOCK_NAME = /^\.lock@(?<host>.*)@(?<pid>\d+)@(?<birth>\d*)@\w*$/;
/** A process on another machine cannot be asked, so its lock lapses when it is not refreshed. */
const REMOTE_LAPSE_MS = 10 * 60_000;
const ATTEMPTS = 4;

/** Where the system tells it, when a process started, since ids are reused; none for a zombie. */
function birthOf(pid: number): string | undefined {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0) && '';
    const fields = readFileSync(`/proc/${pid}/stat`, 'latin1')
      .replace(/^.*\) /s, '')
      .split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? '' : undefined;
  }
}

/** The name of a live lock other than `own`. Those of dead processes are removed. */
function rivalLock(directory: string, own: string): string | undefined {
  return readdirSync(directory).find((name) => {
    const holder = LOCK_NAME.exec(name)?.groups;
    if (!holder || name === own) return false;
    const touched = statSync(join(directory, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const lives =
      holder.host === safeFileName(hostname())
        ? birthOf(Number(holder.pid)) === holder.birth
        : Date.now() - touched < REMOTE_LAPSE_MS;
    if (!lives) rmSync(join(directory, name), { force: true });
    return lives;
  });
}

function removeIfEmpty(directory: string, upTo: string): void {
  try {
    for (let folder = directory; folder.length >= upTo.length; folder = dirname(folder))
      rmdirSync(folder);
  } catch {
    // It holds something, so it stays.
  }
}

/**
 * Each claimant leaves a file of its own and then looks for others, so that taking over from a
 * killed run needs no step that two could win. Two that meet both step back, for a random time.
 */
export async function lockFolder(directory: string): Promise<FolderLock> {
  const nonce = Math.random().toString(36).slice(2, 8);
  const own = ['.lock', safeFileName(hostname()), process.pid, birthOf(process.pid), nonce].join(
    '@',
  );
  const file = join(directory, own);
  const made = writing(directory, () => mkdirSync(resolve(directory), { recursive: true }));
  for (let attempt = 1; ; attempt++) {
    const rival = writing(directory, () => {
      writeFileSync(file, '');
      return rivalLock(directory, own);
    });
    if (!rival) break;
    rmSync(file);
    if (attempt === ATTEMPTS) {
      const { host, pid } = LOCK_NAME.exec(rival)?.groups ?? {};
      throw new InputError(
        `Another run is using this folder (process ${pid} on ${host}).`,
        `Wait for it, or choose another folder. If it has ended, delete ${rival}.`,
        { file: directory },
      );
    }
    await sleep(30 * Math.random());
  }
  return {
    refresh: () => void (existsSync(file) && utimesSync(file, new Date(), new Date())),
    release() {
      rmSync(file, { force: true });
      if (made) removeIfEmpty(resolve(directory), made);
    },
  };
}
