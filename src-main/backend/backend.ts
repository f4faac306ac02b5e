import { createBirpc, type BirpcReturn } from 'birpc';
import { methods } from './api.js';
import { choosePath } from './case-files.js';
import type { CommandName } from './commands.js';
import { readGuestPlaces } from './comparison.js';
import type { Context } from './context.js';
import { Drafts } from './drafts.js';
import type { WindowEvents } from './events.js';
import { ChosenFolders } from './folders.js';
import type { Host } from './host.js';
import { JobQueue } from './job-queue.js';
import { keepEnding } from './requests.js';
import { readSettings } from './settings.js';
import { SolverProcesses } from './solver-client.js';
import { rpcOver, type Channel } from './wire.js';

export interface Backend {
  /** Serves a window, until the function returned is called. */
  connect(channel: Channel): () => void;
  /** The user chose this path outside the window, as by dropping it. */
  choose(path: string): void;
  /** Chooses a path, and has the window open it. */
  open(path: string): void;
  command(name: CommandName): void;
  /** Stops the runs, and settles when every process has gone. */
  close(): Promise<void>;
}

export function createBackend(host: Host): Backend {
  const windows = new Set<BirpcReturn<WindowEvents>>();
  function tell<Name extends keyof WindowEvents>(
    name: Name,
    ...args: Parameters<WindowEvents[Name]>
  ): void {
    for (const window of windows) {
      void window.$callRaw({ method: name, args, event: true, optional: true });
    }
  }

  const folders = new ChosenFolders();
  const drafts = new Drafts(host.dataFolder);
  const solvers = new SolverProcesses(host);
  const queue = new JobQueue(solvers, {
    jobsChanged: (jobs) => tell('jobsChanged', jobs),
    jobUpdated: (folder, update) => tell('jobUpdated', folder, update),
    stateChanged: keepEnding,
  });
  const context: Context = { host, folders, drafts, solvers, queue, startPath: host.startPath };
  const { recent } = readSettings(host.dataFolder);
  const earlier = [...recent.flatMap(({ places }) => places), ...readGuestPlaces(host.dataFolder)];
  for (const place of [drafts.root, ...host.folders, ...earlier]) folders.add(place);
  if (host.startPath) choosePath(host.startPath, folders);
  drafts.sweep();
  host.recentChanged?.(recent.map(({ path }) => path));

  const functions: Record<string, unknown> = Object.create(null);
  for (const [name, { call }] of Object.entries(methods)) {
    functions[name] = (request: never) => call(request, context);
  }

  return {
    connect(channel) {
      // A message that cannot be read is dropped: it must not end the application.
      const rpc = createBirpc<WindowEvents>(functions, {
        ...rpcOver(channel),
        onGeneralError: () => true,
      });
      windows.add(rpc);
      return () => void windows.delete(rpc);
    },
    choose: (path) => choosePath(path, folders),
    open(path) {
      choosePath(path, folders);
      if (context.greeted) tell('openPath', path);
      else context.startPath = path;
    },
    command: (name) => tell('command', name),
    async close() {
      await queue.close();
      await solvers.killAll();
    },
  };
}
