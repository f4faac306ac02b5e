import { run } from '../../../solver/api/library.js';
import type { Solution3 } from '../../../solver/field/3d/solution.js';
import { DEGREE } from '../../../solver/geometry/vector.js';
import { hasGmsh } from '../../support/step-files.js';
import { near, type Check } from '../figure.js';

const [MACH, ALPHA] = [0.1, 4];
const [ROOT, TIP, HALF_SPAN, TWIST] = [1.5, 0.7, 5.5, -3];
/** Of the NACA 24 mean line, in degrees, by thin-airfoil theory. */
const ZERO_LIFT = -2.077;
const MEAN_THICKNESS = 0.11;

/** Helmbold's slope, with a Joukowski section's gain from thickness and Prandtl and Glauert's factor. */
function helmboldLift(): number {
  const section = (2 * Math.PI * (1 + 0.77 * MEAN_THICKNESS)) / Math.sqrt(1 - MACH ** 2);
  const induced = section / ((Math.PI * 4 * HALF_SPAN) / (ROOT + TIP));
  // Straight lines join the sections, so chord times twist is linear along the span.
  const meanTwist = (TWIST * TIP) / (ROOT + TIP);
  return (section / (Math.hypot(1, induced) + induced)) * (ALPHA + meanTwist - ZERO_LIFT) * DEGREE;
}

/** A light aircraft's wing, tapered and twisted, on a quarter of the default cells. */
const check: Check = async ({ threads }) => {
  if (!hasGmsh) return undefined;
  const { summary } = await run<Solution3>(
    {
      geometry: {
        type: 'wing',
        sections: [
          { naca: '2412', leadingEdge: [0, 0, 0], chord: ROOT },
          { naca: '2410', leadingEdge: [0.2, 0.3, HALF_SPAN], chord: TIP, twist: TWIST },
        ],
      },
      mesh: { resolution: 0.25 },
      flow: { mach: MACH, alpha: ALPHA },
      solver: { errorEstimate: false },
    },
    { threads },
  );
  if (summary.status !== 'converged') throw new Error(summary.failure?.reason);
  const { cl, cd, cdInduced } = summary.coefficients;
  return [
    { name: 'cl', value: cl, range: near(helmboldLift(), '3%'), source: "Helmbold's formula." },
    {
      name: 'drag over the induced drag of its span loading',
      value: cd / cdInduced!,
      range: [0.95, 1.1],
      source: 'Slow inviscid flow has no other drag.',
    },
  ];
};
export default check;
