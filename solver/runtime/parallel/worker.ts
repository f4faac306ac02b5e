import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { JobBoard } from './job-board.js';
import { Runner, type WorkerSetup } from './runner.js';

const setup = workerData as WorkerSetup;
const runner = new Runner(setup.library, setup.memory, setup.scratch);
const board = new JobBoard(setup.board);
let revision = 0;

board.serve((task, index, values) => {
  for (; revision < board.revision; revision++) {
    const kernel = receiveMessageOnPort(setup.port)?.message as WebAssembly.Module | null;
    if (kernel) runner.link(kernel);
    // Each thread caches the memory's size; growing by nothing refreshes it.
    else setup.memory.grow(0);
  }
  runner.run(task, index, values);
});
