import { FLUX_NAMES } from '../../../solver/schema/solver.js';
import { orderOf, sodError, type Solver } from '../../support/model-problems.js';
import type { Figure } from '../figure.js';

const SOURCE = 'Order 1 at a shock; at a contact, 1/2 for first-order schemes and 2/3 for second.';

const LIMITERS: Solver[] = [
  { limiter: 'smooth' },
  { limiter: 'minmod' },
  { limiter: 'sweby' },
  { limiter: 'sweby', slopeVariables: 'characteristic' },
];

/** The order of the L1 error in Sod's tube, with each flux and each limiter. */
export default async function shockTube(): Promise<Figure[]> {
  const figures: Figure[] = [];
  const add = async (
    name: string,
    least: number,
    ...how: [Solver, Parameters<typeof sodError>[1]]
  ) => {
    const value = await orderOf((cells) => sodError(...how, cells), 100);
    figures.push({ name, value, range: [least, 1.15], source: SOURCE });
  };
  for (const flux of FLUX_NAMES)
    await add(
      `first order, ${flux}`,
      1 / 2,
      { method: 'fv', order: 1, flux },
      { scheme: 'ssp-rk' },
    );
  for (const choice of LIMITERS) {
    const name = `MUSCL-Hancock, ${Object.values(choice).join(', ')}`;
    await add(name, 2 / 3, { method: 'fv', ...choice }, { scheme: 'muscl-hancock' });
  }
  return figures;
}
