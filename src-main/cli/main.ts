import { CommanderError } from 'commander';
import { InputError } from '../../solver/api/cases.js';
import { EXIT, printJson } from './output.js';
import { buildProgram } from './program.js';

const args = process.argv.slice(2);

function reportError(error: unknown): number {
  if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
  const { name, message, stack } = error as Error;
  if (args.includes('--json')) {
    const details = error instanceof InputError && {
      problem: error.problem,
      cure: error.cure,
      ...error.place,
    };
    printJson({ error: { message, ...details } });
  }
  // Commander has printed its own message.
  if (error instanceof CommanderError) return EXIT.badInput;
  if (name === 'AbortError') return EXIT.interrupted;
  if (error instanceof InputError) {
    console.error(message);
    return EXIT.badInput;
  }
  console.error(
    `This is a fault in Sonicline. Please report it, with the case.\n${stack ?? error}`,
  );
  return EXIT.fault;
}

// A reader that has seen enough, such as `head`, is no fault, and must not cost a run its result.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && error.code !== 'EIO') throw error;
  });
}

buildProgram()
  .parseAsync(args, { from: 'user' })
  .catch((error) => (process.exitCode = reportError(error)));
