import { dirname } from 'node:path';
import * as z from 'zod';
import { method } from '../method.js';
import { changeSettings, readSettings, themeSchema } from '../settings.js';

export const sessionMethods = {
  greet: method(z.void(), (_, context) => {
    const { host, queue, startPath } = context;
    const { theme, recent } = readSettings(host.dataFolder);
    context.startPath = undefined;
    context.greeted = true;
    const known = [startPath, ...recent.map(({ path }) => path)].flatMap((path) =>
      path ? dirname(path) : [],
    );
    const places = [...new Set([...host.folders, ...known])].filter((place) =>
      context.folders.allows(place),
    );
    return { theme, places, startPath, jobs: queue.list() };
  }),

  setTheme: method(themeSchema, (theme, { host }) => changeSettings(host.dataFolder, { theme })),

  earlierWork: method(z.void(), (_, { host, drafts }) => ({
    recent: readSettings(host.dataFolder).recent.map(({ path }) => path),
    drafts: drafts
      .list()
      .map(({ title, time, document: { id, path } }) => ({ id, title, time, path })),
  })),
};
