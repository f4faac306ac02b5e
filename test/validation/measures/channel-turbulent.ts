import { freeStream } from '../../../solver/physics/free-stream.js';
import { wallDistributions } from '../../../solver/post/walls.js';
import type { Measure } from '../expected.js';

const HEIGHT = 0.1;

const measure: Measure = ({ solution, summary }, { flow }) => {
  const { density, speed, reynolds } = freeStream(flow);
  const wall = wallDistributions(solution).find(({ name }) => name === 'lower')!;
  const massFlux = summary.boundaries.outlet.massFlow / HEIGHT;
  /** On the bulk velocity there. */
  const frictionAt = (x: number): number => {
    const row = wall.x.findIndex((place) => place >= x);
    return (wall.cf[row] * density * speed ** 2 * wall.density[row]) / massFlux ** 2;
  };
  const bulkReynolds = (reynolds * HEIGHT * massFlux) / (density * speed);
  return {
    frictionOverDean: frictionAt(11) / (0.073 * bulkReynolds ** -0.25),
    frictionDrift: Math.abs(frictionAt(10) / frictionAt(11) - 1),
  };
};
export default measure;
