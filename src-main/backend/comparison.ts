import { join } from 'node:path';
import * as z from 'zod';
import { measuredSchema } from './measured.js';
import { comparisonFile } from './run-folders.js';
import { readStored, writeStored } from './stored.js';

const MAX_GUEST_PLACES = 100;

const axisFormSchema = z.object({
  key: z.string(),
  /** From, to and step, as they were typed. */
  range: z.array(z.unknown()).optional(),
  list: z.array(z.string()),
});
/** An axis as it stands in the form: a range where `range` is given, else a list. */
export type AxisForm = z.output<typeof axisFormSchema>;

const studyFormSchema = z.object({ first: axisFormSchema, second: axisFormSchema.optional() });
export type StudyForm = z.output<typeof studyFormSchema>;

/**
 * What the user has set up to compare a case's results: all that is neither the case nor a result.
 * A folder among the case's own runs is named from there, as `./run-1`, so that they can move.
 */
export const comparisonSchema = z.object({
  /** Results, studies and folders of runs, of other cases. */
  guests: z.array(z.string()).default([]),
  beside: z.string().optional(),
  wallRuns: z.array(z.string()).default([]),
  polars: z.array(z.string()).default([]),
  wallData: z.array(measuredSchema).default([]),
  polarData: z.array(measuredSchema).default([]),
  /** What comparisons measure their errors in. */
  output: z.string().optional(),
  /** The titles of reports, by their result's folder. */
  titles: z.record(z.string(), z.string()).default({}),
  studyKind: z.enum(['sweep', 'compare']).default('sweep'),
  sweep: studyFormSchema.optional(),
  compare: studyFormSchema.optional(),
});
export type Comparison = z.output<typeof comparisonSchema>;

export function readComparison(runsFolder: string): Comparison {
  const stored = comparisonSchema.extend({ version: z.literal(1) });
  return comparisonSchema.parse(readStored(comparisonFile(runsFolder), stored) ?? {});
}

export function writeComparison(runsFolder: string, comparison: Comparison): void {
  writeStored(comparisonFile(runsFolder), { version: 1, ...comparison });
}

const placesSchema = z.object({ version: z.literal(1), places: z.array(z.string()) });
const placesFile = (dataFolder: string): string => join(dataFolder, 'guests.json');

/**
 * The folders that the user chose to compare with, which stay chosen. They are kept with the settings,
 * since a case's own folder may come from someone else.
 */
export function readGuestPlaces(dataFolder: string): string[] {
  return readStored(placesFile(dataFolder), placesSchema)?.places ?? [];
}

export function addGuestPlaces(dataFolder: string, added: readonly string[]): void {
  const known = readGuestPlaces(dataFolder);
  if (added.every((place) => known.includes(place))) return;
  const places = [...new Set([...added, ...known])].slice(0, MAX_GUEST_PLACES);
  writeStored(placesFile(dataFolder), { version: 1, places });
}
