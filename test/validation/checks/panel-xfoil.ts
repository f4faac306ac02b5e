import { isAnswer, run, type Summary } from '../../../solver/index.js';
import { hasShared } from '../../support/shared.js';
import { hasXfoil, oneElementFiles, xfoilSweep, type PeerPoint } from '../../support/xfoil.js';
import type { Check, Figure } from '../figure.js';

const ANGLES = [-6, 18] as const;
const source = "XFOIL 6.99 with 240 panels, on 26 other people's sections at Re 2e5, 1e6 and 6e6.";

interface Pair {
  readonly ours: Summary;
  readonly theirs?: PeerPoint;
}

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];
const atMost = (name: string, value: number, most: number): Figure => ({
  name,
  value,
  range: [-Infinity, most],
  source,
});

/** XFOIL's first run takes half an hour; its answers are then kept. */
const panelXfoil: Check = async () => {
  if (!hasShared || !hasXfoil()) return undefined;
  const pairs: Pair[] = [];
  for (const file of oneElementFiles()) {
    for (const reynolds of [2e5, 1e6, 6e6]) {
      const peer = xfoilSweep({ file }, reynolds, ANGLES);
      for (let alpha: number = ANGLES[0]; alpha <= ANGLES[1]; alpha++) {
        const flow = { model: 'panel', reynolds, alpha } as const;
        const { summary } = await run({
          geometry: { type: 'airfoil', file },
          flow,
          solver: { errorEstimate: false },
        });
        pairs.push({ ours: summary, theirs: peer.find((point) => point.alpha === alpha) });
      }
    }
  }
  const differences = pairs.flatMap(({ ours, theirs }) => {
    if (!theirs || !isAnswer(ours) || ours.alpha < -4 || ours.alpha > 8) return [];
    const { transition } = ours.boundaries.airfoil;
    return {
      cl: Math.abs(ours.coefficients.cl - theirs.cl),
      cd: Math.abs(ours.coefficients.cd / theirs.cd - 1),
      transition: (['upper', 'lower'] as const).map((side) =>
        Math.abs(transition![side] - theirs.transition[side]),
      ),
    };
  });
  const lost = pairs.filter(({ theirs }) => !theirs).length;
  return [
    atMost('median difference in cl', median(differences.map(({ cl }) => cl)), 0.01),
    atMost('median share of difference in cd', median(differences.map(({ cd }) => cd)), 0.03),
    atMost(
      'median difference in transition',
      median(differences.flatMap(({ transition }) => transition)),
      0.02,
    ),
    atMost(
      `points lost of ${pairs.length}; XFOIL loses ${lost}`,
      pairs.filter(({ ours }) => !isAnswer(ours)).length,
      lost / 2,
    ),
  ];
};
export default panelXfoil;
