import { utilityProcess } from 'electron';
import { packageFile } from '../../solver/api/files.js';
import type { WorkerProcess } from '../backend/host.js';

export function forkUtility(): WorkerProcess {
  const child = utilityProcess.fork(packageFile('dist/app/solver-process.js'), [], {
    serviceName: 'Sonicline solver',
  });
  return {
    send: (bytes) => child.postMessage(bytes),
    onMessage: (receive) => child.on('message', receive),
    // Until it has spawned there is nothing to signal.
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
    onExit: (listener) => child.once('exit', listener),
  };
}
