import { readFileSync, readdirSync, rmSync, rmdirSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../common/errors.js';
import { makeFolder, safeFileName, writing } from '../formats/write-file.js';

const LOCK = '.lock';
/**
 * The library tells a dead holder by a lock that is no longer touched. One step of a large run keeps
 * it from being touched for minutes, so the lapse is long, and whoever wants the lock first leaves
 * a file with their process in its name: a run that was killed on this machine is then seen at once.
 */
const LAPSE = { stale: 10 * 60_000, update: 30_000 };
const CLAIM = /^\.lock@(?<host>.*)@(?<pid>\d+)@(?<birth>\d*)@[\w-]*$/;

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

function removeIfEmpty(directory: string, upTo: string): void {
  try {
    for (let folder = directory; folder.length >= upTo.length; folder = dirname(folder))
      rmdirSync(folder);
  } catch {
    // It holds something, so it stays.
  }
}

/** For a caller who knows that the holder has gone. */
export function breakLock(directory: string): void {
  rmSync(join(directory, LOCK), { recursive: true, force: true });
}

// The library ends the process on a signal that nobody else listens to; a file that is too large
// is to be an error of writing instead.
const ignoreSignal = (): void => undefined;

/** Returns what releases the lock, and removes the folder if locking made it and it is still empty. */
export async function lockFolder(directory: string): Promise<() => void> {
  const { lockSync } = (await import('proper-lockfile')).default;
  process.off('SIGXFSZ', ignoreSignal).on('SIGXFSZ', ignoreSignal);
  const host = safeFileName(hostname());
  const own = [
    LOCK,
    host,
    process.pid,
    birthOf(process.pid),
    Math.random().toString(36).slice(2),
  ].join('@');
  const remove = (name: string): void => rmSync(join(directory, name), { force: true });
  return writing(directory, () => {
    const made = makeFolder(resolve(directory));
    writeFileSync(join(directory, own), '');
    const others = readdirSync(directory).filter((name) => name !== own && CLAIM.test(name));
    const rival = others
      .map((name) => CLAIM.exec(name)!.groups!)
      .find((claim) => claim.host !== host || birthOf(Number(claim.pid)) === claim.birth);
    if (!rival) breakLock(directory);
    let unlock: (() => void) | undefined;
    try {
      const onCompromised = (): void => (unlock = undefined);
      unlock = lockSync(directory, {
        ...LAPSE,
        lockfilePath: resolve(directory, LOCK),
        onCompromised,
      });
    } catch (error) {
      remove(own);
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error;
      throw new InputError(
        `Another run is using this folder${rival ? ` (process ${rival.pid} on ${rival.host})` : ''}.`,
        `Wait for it, or choose another folder. If it has ended, delete the folder ${LOCK} there.`,
        { file: directory },
      );
    }
    others.forEach(remove);
    return () => {
      unlock?.();
      remove(own);
      if (made) removeIfEmpty(resolve(directory), made);
    };
  });
}
