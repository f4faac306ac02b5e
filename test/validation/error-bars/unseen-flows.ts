import type { CaseInput } from '../../../solver/case/schema.js';
import type { OutputName } from '../../../solver/field/result.js';
import * as make from '../../support/drawn-cases.js';
import type { Flow, Trial } from '../../support/drawn-cases.js';
import { Draws } from '../../support/draws.js';

export interface UnseenFlow extends Trial {
  readonly kind: string;
  readonly outputs: readonly OutputName[];
  /** The degree and resolution of a much finer answer. */
  readonly finer: readonly [degree: number, resolution: number];
}

const FORCES = ['cl', 'cd', 'cm'] as const;
/** Smooth flow gains most from the degree, and a shock or a turbulent layer's edge from the cells. */
const [SMOOTH, SHOCKED, TURBULENT] = [
  [4, 2],
  [3, 3],
  [3, 2.5],
] as const;
/** In lengths of the body. */
const DISTANT = 1000;

export function unseenFlows(seed: number): UnseenFlow[] {
  const draw = new Draws(seed);
  const slow = (): number => draw.between(0.1, 0.4);
  const creeping = (most: number): Flow => {
    const reynolds = draw.scaled(20, most);
    return draw.pick([
      { model: 'navier-stokes', mach: slow(), reynolds },
      { model: 'incompressible', reynolds },
    ]);
  };
  const rans = (model: Flow['model'] = 'rans-sa'): Flow => ({
    model,
    mach: slow(),
    reynolds: draw.scaled(1e6, 1e7),
  });
  const section = (flow: Flow, least: number, most: number, thickness?: [number, number]): Trial =>
    make.fourDigit(draw, { ...flow, alpha: draw.between(least, most) }, thickness);
  const real = (flow: Flow, least: number, most: number): Trial =>
    make.airfoil(draw, { ...flow, alpha: draw.between(least, most) });
  const tripped = (): Flow => ({ ...rans(), transition: { upper: 0.05, lower: 0.1 } });
  const group = (
    count: number,
    kind: string,
    outputs: readonly OutputName[],
    finer: UnseenFlow['finer'],
    trial: () => Trial,
  ) => [count, (): UnseenFlow => ({ ...trial(), kind, outputs, finer })] as const;
  const LOSS = ['massFlow', 'totalPressureLoss'] as const;
  // prettier-ignore
  return draw.mixed([
    group(9, 'Euler', FORCES, SMOOTH, () => section({ mach: draw.between(0.1, 0.45) }, 1, 5, [10, 24])),
    group(6, 'Euler', FORCES, SHOCKED, () => section({ mach: draw.between(0.72, 0.8) }, 0.5, 2.5, [9, 14])),
    group(2, 'Euler', FORCES, SHOCKED, () => section({ mach: draw.between(1.4, 3) }, 1, 6, [4, 10])),
    group(8, 'laminar', FORCES, SMOOTH, () => section(creeping(2000), 1, 5)),
    group(2, 'laminar', ['cd'], SMOOTH, () => make.cylinder(creeping(40))),
    group(6, 'turbulent', FORCES, TURBULENT, () => section(rans(), 1, 11, [9, 24])),
    group(4, 'turbulent', FORCES, TURBULENT, () => real(rans(), 0, 7)),
    group(3, 'turbulent', FORCES, TURBULENT, () => section(tripped(), 4, 13, [12, 25])),
    group(1, 'turbulent', FORCES, TURBULENT, () => section(rans('rans-sst'), 1, 8)),
    group(2, 'turbulent', LOSS, TURBULENT, () => make.diffuser(rans(), draw.between(0.8, 1.3))),
    group(4, 'transitional', FORCES, TURBULENT, () => section({ ...rans(), transition: 'free' }, 1, 6, [12, 18])),
    group(2, 'duct', LOSS, SHOCKED, () => make.bump({ mach: draw.between(0.68, 0.75) }, draw.between(0.08, 0.11))),
    group(3, 'duct', LOSS, SMOOTH, () => make.diffuser(creeping(400), draw.between(0.7, 1.5))),
    group(2, 'duct', LOSS, SMOOTH, () => make.bend(creeping(200), draw.between(0.5, 2))),
    group(2, 'duct', LOSS, SMOOTH, () => make.step(creeping(150), draw.between(0.3, 1))),
    group(3, 'axisymmetric', ['cd'], SMOOTH, () => make.spindle(creeping(150), draw.pick([0.1, 0.25, 0.5]))),
    group(2, 'axisymmetric', ['cd'], SHOCKED, () => make.cone({ mach: draw.between(1.8, 4) }, draw.between(10, 22))),
    group(3, 'axisymmetric', LOSS, SMOOTH, () => make.diffuser(creeping(300), draw.between(0.7, 1.4), true)),
  ]);
}

/** The flow with some ten times the unknowns, and a plane body's subsonic far field ten times as far. */
export function finerCase({ input, finer: [degree, resolution] }: UnseenFlow): CaseInput {
  const { geometry, flow } = input;
  const isInOpenAir = ['airfoil', 'cylinder'].includes(geometry.type) && !(flow!.mach! > 1);
  return {
    ...input,
    geometry: { ...geometry, ...(isInOpenAir && { farfield: DISTANT }) },
    mesh: { resolution },
    solver: { degree, errorEstimate: false },
  };
}
