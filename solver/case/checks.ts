import { InputError } from '../common/errors.js';
import { freeStream, isScalarModel } from '../physics/free-stream.js';
import type { Case } from './schema.js';

type Check = (flowCase: Case) => Iterable<InputError>;

function* oneSpeed({ flow }: Case): Iterable<InputError> {
  if (flow.mach !== undefined && flow.speed !== undefined) {
    yield new InputError('Both `mach` and `speed` are given.', 'Keep one.', { key: 'flow.speed' });
  }
}

function* oneThermalCondition({ boundaries }: Case): Iterable<InputError> {
  for (const [name, wall] of Object.entries(boundaries)) {
    if (wall.type === 'wall' && wall.temperature !== undefined && wall.heatFlux !== undefined) {
      yield new InputError('A wall takes a temperature or a heat flux, not both.', 'Keep one.', {
        key: `boundaries.${name}.heatFlux`,
      });
    }
  }
}

/** A subsonic inlet that is given by its totals can only feed an outlet at a lower pressure. */
function* pressureDrivesFlow(flowCase: Case): Iterable<InputError> {
  const { flow, geometry, time } = flowCase;
  if (time || isScalarModel(flow) || flow.model === 'incompressible') return;
  const stream = freeStream({ ...flow, ...(flow.mach !== undefined && { speed: undefined }) });
  const hasEnds = geometry.type === 'channel' || geometry.type === 'cascade';
  const defaults: Case['boundaries'] = hasEnds
    ? { inlet: { type: 'inlet' }, outlet: { type: 'outlet' } }
    : {};
  const boundaries = Object.entries({ ...defaults, ...flowCase.boundaries });
  const inlets = boundaries.flatMap(([name, inlet]) => {
    if (inlet.type !== 'inlet') return [];
    const total = inlet.totalPressure ?? stream.totalPressure;
    const byTotals = !inlet.velocity && !inlet.massFlow && !inlet.mach && typeof total === 'number';
    return { name, total: byTotals ? total : Infinity };
  });
  if (inlets.length === 0) return;
  const inlet = inlets.reduce((a, b) => (b.total > a.total ? b : a));
  for (const [name, outlet] of boundaries) {
    if (outlet.type !== 'outlet' || outlet.supersonic) continue;
    const pressure = outlet.pressure ?? stream.pressure;
    if (pressure < inlet.total) continue;
    const [outletText, inletText] = [pressure, inlet.total].map((p) => Number(p.toPrecision(7)));
    yield new InputError(
      `The outlet pressure, ${outletText} Pa, is not below the inlet's total pressure, ${inletText} Pa, so nothing would flow out.`,
      "Lower the outlet's `pressure`, or raise the inlet's `totalPressure`.",
      {
        key: outlet.pressure
          ? `boundaries.${name}.pressure`
          : `boundaries.${inlet.name}.totalPressure`,
      },
    );
  }
}

function* liftNeedsBody({ flow, geometry, time }: Case): Iterable<InputError> {
  if (flow.targetCl === undefined) return;
  const key = 'flow.targetCl';
  if (time) {
    yield new InputError('A target lift needs a steady run.', 'Give `alpha`, or remove `time`.', {
      key,
    });
  } else if (['channel', 'box', 'cylinder'].includes(geometry.type)) {
    yield new InputError(
      `The lift of a ${geometry.type} does not depend on an angle.`,
      'Remove `targetCl`.',
      { key },
    );
  }
}

function* penaltyFreeNeedsDegreeTwo({ flow, solver }: Case): Iterable<InputError> {
  const applies = solver.method === 'dg' && flow.model !== 'euler';
  if (applies && solver.viscousForm === 'baumann-oden' && solver.degree < 2) {
    yield new InputError(
      'The form of Baumann and Oden has no penalty, and is unstable below degree 2.',
      'Use degree 2 or more, or the symmetric form.',
      { key: 'solver.degree' },
    );
  }
}

function* incompressibleKeys({ flow, time }: Case): Iterable<InputError> {
  if (flow.model !== 'incompressible' && flow.density !== undefined) {
    yield new InputError(
      'The density of a gas follows from its pressure and temperature.',
      'Give those, or set `flow.model` to incompressible.',
      { key: 'flow.density' },
    );
  }
  if (flow.model === 'incompressible' && time?.scheme === 'ssp-rk') {
    yield new InputError(
      'Incompressible pressure has no time derivative, so an explicit scheme cannot follow it.',
      'Use esdirk.',
      { key: 'time.scheme' },
    );
  }
}

function* hancockNeedsVolumes({ flow, solver, time }: Case): Iterable<InputError> {
  const applies = solver.method.startsWith('fv') && flow.model !== 'incompressible';
  if (time?.scheme === 'muscl-hancock' && !applies) {
    yield new InputError(
      'MUSCL-Hancock needs the method `fv` or `fv-fe`, and a model other than `incompressible`.',
      'Change those, or leave the scheme `auto`.',
      { key: 'time.scheme' },
    );
  }
}

function* leastSquaresLimits({ flow, solver, time }: Case): Iterable<InputError> {
  if (solver.method !== 'gls') return;
  if (flow.model !== 'euler' && flow.model !== 'navier-stokes') {
    yield new InputError(
      `\`gls\` works in the entropy variables of a perfect gas, which the model ${flow.model} does not have.`,
      'Use the method `dg`, or the model euler or navier-stokes.',
      { key: 'solver.method' },
    );
  }
  if (time && time.scheme !== 'auto') {
    yield new InputError(
      '`gls` has finite elements in time too, and takes no other scheme.',
      'Leave `time.scheme` out, and choose by `time.corrector` and `time.spaceTimeOrder`.',
      { key: 'time.scheme' },
    );
  }
  if (time?.spaceTimeOrder === 3 && time.corrector === 'explicit' && (time.passes ?? 3) < 3) {
    yield new InputError(
      'The explicit third-order corrector is unstable with fewer than three passes.',
      'Take more passes, or set `time.corrector` to implicit.',
      { key: 'time.passes' },
    );
  }
}

function* adaptationIsSteady({ adapt, time }: Case): Iterable<InputError> {
  if (adapt && time) {
    yield new InputError('The mesh adapts only in steady runs.', 'Remove `adapt` or `time`.', {
      key: 'adapt',
    });
  }
}

function* hpNeedsDegrees({ adapt, solver }: Case): Iterable<InputError> {
  if (adapt?.hp && solver.method !== 'dg') {
    yield new InputError('Only `dg` has degrees to choose.', 'Remove `hp`, or use `dg`.', {
      key: 'adapt.hp',
    });
  }
}

const CHECKS: readonly Check[] = [
  adaptationIsSteady,
  hpNeedsDegrees,
  oneSpeed,
  oneThermalCondition,
  pressureDrivesFlow,
  liftNeedsBody,
  penaltyFreeNeedsDegreeTwo,
  incompressibleKeys,
  hancockNeedsVolumes,
  leastSquaresLimits,
];

/** Faults that lie between keys, each of which is right by itself. */
export function crossKeyErrors(flowCase: Case): InputError[] {
  return CHECKS.flatMap((check) => [...check(flowCase)]);
}

/** Above this Reynolds number the layer on a body does not stay laminar. */
const LAMINAR_REYNOLDS = 2e5;

function laminarWarning({ flow, geometry }: Case): string | false {
  const isLaminar = flow.model === 'navier-stokes' || flow.model === 'incompressible';
  if (!isLaminar || geometry.type === 'channel' || geometry.type === 'box') return false;
  const { reynolds } = freeStream(flow, geometry.type === 'cylinder' ? geometry.diameter : 1);
  return (
    reynolds > LAMINAR_REYNOLDS &&
    `At a Reynolds number of ${reynolds.toExponential(1)} a real flow is turbulent, but this model is laminar: set flow.model to rans-sa.`
  );
}

/** What a valid case probably does not mean. */
export function caseWarnings(flowCase: Case): string[] {
  const { flow, geometry } = flowCase;
  const isExternal = geometry.type === 'airfoil' || geometry.type === 'cylinder';
  const isGas = !isScalarModel(flow) && flow.model !== 'incompressible';
  return [
    flow.model === 'euler' &&
      flow.reynolds !== undefined &&
      'flow.reynolds has no effect on Euler flow: set flow.model to navier-stokes or rans-sa.',
    laminarWarning(flowCase),
    flow.model !== 'rans-sa' &&
      flow.transition !== undefined &&
      'flow.transition has no effect unless flow.model is rans-sa.',
    isGas &&
      isExternal &&
      (flow.mach ?? flow.speed) === undefined &&
      'No flow.mach is given, so 0.3 is assumed.',
  ].filter((warning) => warning !== false);
}
