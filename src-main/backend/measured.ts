import * as z from 'zod';
import { InputError } from '../../solver/api/cases.js';
import { readTable } from '../../solver/api/results.js';
import type { MeasuredData } from '../../solver/api/views.js';

export const measuredSchema = z.object({
  name: z.string(),
  /** The file as it was given: a browser tells no path, and the file may move. */
  text: z.string(),
  /** Columns by the name of a quantity, where the headings do not tell or mislead. */
  chosen: z.record(z.string(), z.int().min(0)),
  /** The series of the file that are left out, by name. */
  hidden: z.array(z.string()),
});
export type StoredMeasured = z.output<typeof measuredSchema>;

/** Nothing if the stored text is no longer a table, as after an edit by hand. */
export function measuredData({ text, ...choices }: StoredMeasured): MeasuredData[] {
  try {
    return [{ ...choices, table: readTable(text, choices.name) }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
