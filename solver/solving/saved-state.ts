import * as z from 'zod';
import { InputError } from '../common/errors.js';
import type { SolverState } from '../field/result.js';

export const savedArray = z.custom<Float64Array>((value) => value instanceof Float64Array);

type Part = Readonly<Record<string, number | Float64Array | undefined>>;

/**
 * What a run needs, beside its solution, to go on as if never stopped. Each part has an owner and a
 * schema, whose keys are names in the checkpoint and so belong to its format.
 */
export class SavedState {
  private readonly savers = new Map<z.ZodType, () => Part>();

  constructor(private readonly resumed?: SolverState) {}

  /** The part as the resumed run left it; in a new run, its defaults. */
  restore<T extends Part>(schema: z.ZodType<T>): T {
    const stored = { ...this.resumed?.numbers, ...this.resumed?.arrays };
    const { success, data, error } = schema.safeParse(stored, { jitless: true });
    if (success) return data;
    throw new InputError(
      `The checkpoint has no usable ${error.issues[0].path.join('.')}.`,
      'Start the run again without --resume.',
    );
  }

  /** From now on every result holds what `save` then gives. */
  keep<T extends Part>(schema: z.ZodType<T>, save: () => T): void {
    this.savers.set(schema, save);
  }

  snapshot(): SolverState {
    const numbers: Record<string, number> = {};
    const arrays: Record<string, Float64Array> = {};
    for (const save of this.savers.values()) {
      for (const [name, value] of Object.entries(save())) {
        if (typeof value === 'number') numbers[name] = value;
        else if (value) arrays[name] = value.slice();
      }
    }
    return { numbers, arrays };
  }
}
