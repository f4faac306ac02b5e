import { fork } from 'node:child_process';
import { packageFile } from '../../solver/api/files.js';
import type { WorkerProcess } from '../backend/host.js';

export function forkWorker(): WorkerProcess {
  const child = fork(packageFile('dist/app/solver-process.js'), {
    serialization: 'advanced',
    execArgv: [],
    // Standard output holds the address and nothing else.
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  return {
    // A message to a process that has died is dropped; `onExit` reports the death.
    send: (bytes) => child.send(bytes, () => undefined),
    onMessage: (receive) => child.on('message', receive),
    kill: () => child.kill('SIGKILL'),
    onExit: (listener) => child.once('close', listener).once('error', listener),
  };
}
