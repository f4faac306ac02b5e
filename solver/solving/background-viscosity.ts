import { boundaryLength } from '../mesh/mesh.js';
import type { Problem } from '../physics/problem.js';
import type { Plan } from '../plan/plan.js';

// A strong captured shock leaves streaks of low total pressure. Where pressure then rises, as in a
// diffuser or towards a trailing edge, the slowest turns back, and Euler flow has no steady state.
// Viscosity in a few cells does not reach that; a little everywhere does.

/** The Reynolds numbers to try: on a body's chord, and on a duct's inlet, whose flow minds them less. */
const BODY_REYNOLDS = [3e4, 3e3];
const DUCT_REYNOLDS = [3e3, 500];

export interface BackgroundViscosity {
  readonly reynolds: number;
  /** Viscosity over speed. */
  readonly length: number;
}

/** The next larger viscosity to try, if this is a flow that it suits and one is left. */
export function nextBackgroundViscosity(
  { physics, numerics, adapt }: Plan,
  { mesh, conditions, scales }: Problem,
  present?: BackgroundViscosity,
): BackgroundViscosity | undefined {
  // Adaptation would converge to the viscous answer, and claim its tolerance.
  if (!physics.takesBackgroundViscosity || adapt || numerics.solver.viscousForm === 'baumann-oden')
    return undefined;
  const isOpen = conditions.some((condition) => condition?.type === 'farfield');
  const inlet = mesh.boundaries.find((_, k) => !isOpen && conditions[k]?.type === 'inlet');
  const reynolds = (inlet ? DUCT_REYNOLDS : BODY_REYNOLDS).find(
    (each) => each < (present?.reynolds ?? Infinity),
  );
  if (reynolds === undefined) return undefined;
  const length = inlet ? boundaryLength(mesh, inlet) : scales.reference.length;
  return { reynolds, length: length / reynolds };
}

export function backgroundWarning({ reynolds }: BackgroundViscosity): string {
  return `Euler flow found no steady state, so viscosity was added everywhere: that of a Reynolds number of ${reynolds.toExponential()}, with walls that slip. The error bars take in only a linear estimate of its effect. A real flow would separate here: consider rans-sa.`;
}
