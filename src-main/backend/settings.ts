import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { readStored, writeStored } from './stored.js';

const MAX_RECENT = 10;

export const themeSchema = z.enum(['system', 'light', 'dark']);

const settingsSchema = z.object({
  version: z.literal(1),
  theme: themeSchema,
  /** Of reports. */
  author: z.string().optional(),
  /** `places` are what the user had chosen in order to open `path`; they stay chosen. */
  recent: z.array(z.object({ path: z.string(), places: z.array(z.string()) })),
});
export type Settings = z.output<typeof settingsSchema>;

const settingsFile = (dataFolder: string): string => join(dataFolder, 'settings.json');

/** Read afresh each time, since two windows may share the file. */
export function readSettings(dataFolder: string): Settings {
  const stored = readStored(settingsFile(dataFolder), settingsSchema);
  if (!stored) return { version: 1, theme: 'system', recent: [] };
  return { ...stored, recent: stored.recent.filter(({ path }) => existsSync(path)) };
}

export function changeSettings(dataFolder: string, change: Partial<Settings>): void {
  writeStored(settingsFile(dataFolder), { ...readSettings(dataFolder), ...change });
}

export function addRecent(dataFolder: string, entry: Settings['recent'][number]): string[] {
  const others = readSettings(dataFolder).recent.filter(({ path }) => path !== entry.path);
  const recent = [entry, ...others].slice(0, MAX_RECENT);
  changeSettings(dataFolder, { recent });
  return recent.map(({ path }) => path);
}
