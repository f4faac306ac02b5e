import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { formatCase, InputError } from '../../solver/api/cases.js';
import {
  CHECKPOINT,
  checkpointFile,
  makeFolder,
  portableCase,
  writeFileAtomically,
  writing,
  type LoadedCase,
} from '../../solver/api/files.js';
import { readStored, writeStored } from './stored.js';
import type { Job } from './types.js';

/**
 * All that a job needs, from when it is queued until it has a result. Later edits and deletions cannot
 * change it, and it can be taken up again however the application ended.
 */
export const requestFolder = (folder: string): string => join(folder, '.request');
/** The result that serves as the job's first guess, if it has one. */
export const guessFolder = (folder: string): string => join(requestFolder(folder), 'guess');
const endingFile = (folder: string): string => join(requestFolder(folder), 'ending.json');

export const hasRequest = (folder: string): boolean => existsSync(requestFolder(folder));

export function writeRequest(folder: string, source: LoadedCase, guess?: string): void {
  const { flowCase, inputs } = portableCase(source);
  if (guess) copyGuess(guess, guessFolder(folder));
  for (const [name, bytes] of inputs) writeFileAtomically(join(requestFolder(folder), name), bytes);
  writeFileAtomically(join(requestFolder(folder), 'case.yaml'), formatCase(flowCase));
}

function copyGuess(from: string, to: string): void {
  const checkpoint = checkpointFile(from);
  if (!checkpoint)
    throw new InputError('This run has no flow to start from.', 'Choose another.', { file: from });
  writing(to, () => {
    makeFolder(to);
    copyFileSync(checkpoint, join(to, CHECKPOINT));
  });
}

export function removeRequest(folder: string): void {
  rmSync(requestFolder(folder), { recursive: true, force: true });
}

/** The case of a job that has not ended, or else that of its result. */
export function caseFileOf(folder: string): string {
  const request = join(requestFolder(folder), 'case.yaml');
  return existsSync(request) ? request : join(folder, 'case.yaml');
}

const endingSchema = z.object({
  version: z.literal(1),
  state: z.enum(['stopped', 'crashed', 'failed']),
  message: z.string().optional(),
});

/** So that a job is called by the same state after a restart. One that is queued again has no ending. */
export function keepEnding({ folder, state, error }: Job): void {
  if (!hasRequest(folder)) return;
  const ending = endingSchema.safeParse({ version: 1, state, message: error?.message }).data;
  try {
    if (ending) writeStored(endingFile(folder), ending);
    else rmSync(endingFile(folder), { force: true });
  } catch {
    // A full disk may be what ended the job, and the window must still hear of that.
  }
}

/** A job that recorded no ending was under way when the application ended. */
export function readEnding(folder: string): Pick<Job, 'state' | 'error'> {
  const { state = 'crashed', message } = readStored(endingFile(folder), endingSchema) ?? {};
  return { state, error: message === undefined ? undefined : new Error(message) };
}
