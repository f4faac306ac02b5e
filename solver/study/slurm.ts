import { execFile } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { InputError } from '../common/errors.js';
import { readInputText } from '../formats/read-file.js';
import { writeFileAtomically } from '../formats/write-file.js';
import { packageFile } from '../common/package-files.js';
import { runChain, type ChainOptions, type Outcome, type PointTask } from './chain.js';

// The study's folder must be on a disk that the nodes share. Each task of the array solves one
// point into its folder and leaves its outcome in slurm/; only the submitter writes the study.
const slurmFile = (folder: string, name: string): string => join(folder, 'slurm', name);
const outcomeFile = (folder: string, task: number): string => slurmFile(folder, `${task}.json`);
const VERSION = 1;
const LONGEST_POLL_MS = 15_000;

const shellWord = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** The only text of the user's in it is the folder's path, quoted. */
export function jobScript(folder: string, tasks: number, threads: number): string {
  const command = [process.execPath, packageFile('bin/sonicline.js'), 'slurm-task', folder].map(
    shellWord,
  );
  return [
    '#!/bin/sh',
    '#SBATCH --job-name=sonicline',
    `#SBATCH --array=0-${tasks - 1}`,
    `#SBATCH --cpus-per-task=${threads}`,
    ...(process.versions.electron ? ['export ELECTRON_RUN_AS_NODE=1'] : []),
    `exec ${command.join(' ')} "$SLURM_ARRAY_TASK_ID" --threads "\${SLURM_CPUS_PER_TASK:-1}"`,
    '',
  ].join('\n');
}

async function slurmCommand(
  command: string,
  args: readonly string[],
  cwd?: string,
): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout.trim();
  } catch (error) {
    const { code, stderr } = error as { code?: unknown; stderr?: string };
    if (code === 'ENOENT') {
      throw new InputError(
        `Slurm's ${command} was not found.`,
        "Run this on the cluster's login node, or leave out --slurm.",
      );
    }
    throw new InputError(
      `Slurm refused: ${stderr?.trim()}.`,
      'Check the cluster, and any --sbatch options.',
    );
  }
}

async function isQueued(job: string): Promise<boolean> {
  try {
    return (await slurmCommand('squeue', ['--noheader', '--format=%i', `--jobs=${job}`])) !== '';
  } catch (error) {
    if (/invalid job id/i.test((error as Error).message)) return false;
    throw error;
  }
}

function writeJson(file: string, value: unknown): void {
  writeFileAtomically(file, JSON.stringify({ version: VERSION, value }));
}

function readJson<T>(file: string): T | undefined {
  if (!existsSync(file)) return undefined;
  const text = readInputText(file);
  try {
    const { version, value } = JSON.parse(text) as { version: number; value: T };
    if (version === VERSION) return value;
  } catch {
    // The message below covers text that is no JSON too.
  }
  throw new InputError(
    'This file is damaged, or from another version of Sonicline.',
    'Once its job has ended, delete the folder slurm and run the study again: finished points are kept.',
    { file },
  );
}

/** The job that an earlier command left running for this study, with its points. */
export async function runningJob(
  folder: string,
): Promise<{ id: string; tasks: PointTask[] } | undefined> {
  const id = readJson<string>(slurmFile(folder, 'job.json'));
  if (id === undefined || !(await isQueued(id))) return undefined;
  return { id, tasks: readJson<PointTask[]>(slurmFile(folder, 'tasks.json')) ?? [] };
}

export async function submitJob(
  folder: string,
  tasks: readonly PointTask[],
  threads: number,
  sbatchOptions: readonly string[],
): Promise<string> {
  tasks.forEach((_, task) => rmSync(outcomeFile(folder, task), { force: true }));
  writeJson(slurmFile(folder, 'tasks.json'), tasks);
  writeFileAtomically(slurmFile(folder, 'job.sh'), jobScript(folder, tasks.length, threads));
  // Slurm expands % anywhere in a log's path, the working folder included.
  const log = `--output=${join(slurmFile(folder, '').replaceAll('%', '%%'), '%a.log')}`;
  const reply = await slurmCommand(
    'sbatch',
    ['--parsable', log, ...sbatchOptions, 'job.sh'],
    slurmFile(folder, ''),
  );
  const id = reply.split(';')[0];
  writeJson(slurmFile(folder, 'job.json'), id);
  return id;
}

/** Reports each point as it ends, until the job has left the queue. Aborting cancels the job. */
export async function followJob(
  folder: string,
  { id, tasks }: { id: string; tasks: readonly PointTask[] },
  { signal, onOutcome }: Pick<ChainOptions, 'signal' | 'onOutcome'>,
): Promise<void> {
  const open = new Map(tasks.entries());
  for (let wait = 500, queued = true; queued; wait = Math.min(1.1 * wait, LONGEST_POLL_MS)) {
    await sleep(wait, undefined, { signal }).catch(() => undefined);
    if (signal?.aborted) await slurmCommand('scancel', [id]);
    queued = !signal?.aborted && (await isQueued(id));
    for (const [task, { index }] of open) {
      const outcome = readJson<Outcome>(outcomeFile(folder, task));
      if (outcome && open.delete(task)) onOutcome(index, outcome);
    }
  }
  rmSync(slurmFile(folder, 'job.json'), { force: true });
  for (const [task, { index }] of signal?.aborted ? [] : open) {
    const cure = `See slurm/${task}.log, then run the study again: finished points are kept.`;
    onOutcome(index, {
      status: 'failed',
      failure: { reason: 'Slurm ended this point before it had a result.', cure },
    });
  }
}

/** What one task of the job array does, on its node. */
export async function runSlurmTask(
  folder: string,
  task: number,
  options: Pick<ChainOptions, 'threads' | 'signal'>,
): Promise<void> {
  const point = readJson<PointTask[]>(slurmFile(folder, 'tasks.json'))?.[task];
  if (!point)
    throw new InputError(`There is no task ${task} here.`, 'Submit the study with --slurm.', {
      file: folder,
    });
  const onOutcome = (_: number, outcome: Outcome): void =>
    writeJson(outcomeFile(folder, task), outcome);
  await runChain([point], { ...options, warmStarts: false, onOutcome });
}
