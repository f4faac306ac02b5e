import { parseSettings } from '../../solver/case/parse.js';
import type { Case } from '../../solver/case/schema.js';
import { exampleFile } from '../../solver/storage/examples.js';
import { isAnswer, type Result } from '../../solver/field/result.js';
import { loadCaseFile } from '../../solver/storage/case-file.js';
import type { WallColumn, WallDistribution } from '../../solver/post/walls.js';
import { runCase } from '../../solver/run.js';

/** Runs an example with some `KEY=VALUE` changed, and throws unless it gives an answer. */
export async function runExample(
  name: string,
  settings: string[],
  threads = 1,
): Promise<Result & { flowCase: Case }> {
  const set = parseSettings(['solver.errorEstimate=false', ...settings]);
  const { flowCase } = loadCaseFile(exampleFile(name), set);
  const result = await runCase(flowCase, { threads });
  if (!isAnswer(result.summary)) throw new Error(`${name}: no answer with ${settings.join(', ')}`);
  return { ...result, flowCase };
}

/** A column's values wherever the wall passes `x`, in order along the wall. */
export function wallValues(wall: WallDistribution, column: WallColumn, x: number): number[] {
  const values = wall[column];
  return [...wall.x].flatMap((from, k) => {
    const share = (x - from) / (wall.x[k + 1] - from);
    return share >= 0 && share < 1 ? [values[k] + share * (values[k + 1] - values[k])] : [];
  });
}
