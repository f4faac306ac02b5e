import { exampleFile } from '../../../solver/storage/examples.js';
import { isAnswer, run, wallDistributions } from '../../../solver/index.js';
import { near, type Check } from '../figure.js';

/** Holden's corner on the default mesh, against one with three times the cells. */
const holdenSettles: Check = async ({ threads }) => {
  const measure = async (resolution: string): Promise<Record<string, number>> => {
    const set = { 'mesh.resolution': resolution, 'solver.errorEstimate': false };
    const { summary, solution } = await run(exampleFile('holden-corner'), { set, threads });
    if (!isAnswer(summary)) throw new Error(`No answer at resolution ${resolution}`);
    const [wall] = wallDistributions(solution);
    const peak = (column: 'cp' | 'cf' | 'ch'): number =>
      Math.max(...wall[column].filter((_, k) => wall.x[k] > 1 && wall.x[k] < 1.58));
    return {
      'peak cp on the ramp': peak('cp'),
      'peak cf on the ramp': peak('cf'),
      'peak ch on the ramp': peak('ch'),
    };
  };
  const [medium, fine] = [await measure('medium'), await measure('fine')];
  return Object.entries(medium).map(([name, value]) => ({
    name,
    value,
    range: near(fine[name], '5%'),
    source: 'The same flow at `resolution: fine`.',
  }));
};
export default holdenSettles;
