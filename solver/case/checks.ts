import { InputError } from '../common/errors.js';
import { domainOf } from '../domains/index.js';
import { freeStream } from '../physics/free-stream.js';
import { modelOf } from '../physics/models.js';
import { methodOf } from '../schemes/index.js';
import { spaceErrors } from './checks-3d.js';
import { motionRefusals } from './motion-checks.js';
import { axisymmetricErrors } from './axisymmetric-checks.js';
import type { Case } from './schema.js';

type Check = (flowCase: Case) => Iterable<InputError>;

function* oneSpeed({ flow }: Case): Iterable<InputError> {
  if (flow.mach !== undefined && flow.speed !== undefined) {
    yield new InputError('Both `mach` and `speed` are given.', 'Keep one.', { key: 'flow.speed' });
  }
}

function* streamMoves({ flow }: Case): Iterable<InputError> {
  if (flow.mach === 0 && !modelOf(flow).analysis) {
    yield new InputError(
      'Only the panel model takes a Mach number of 0.',
      'Give one above 0, or set `flow.model` to incompressible and leave it out.',
      { key: 'flow.mach' },
    );
  }
}

function* oneTransitionLevel({ flow: { transition } }: Case): Iterable<InputError> {
  if (transition?.ncrit !== undefined && transition.turbulence !== undefined) {
    yield new InputError('Both `ncrit` and `turbulence` are given.', 'Keep one.', {
      key: 'flow.transition.turbulence',
    });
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
  if (time || flow.machAt === 'inlet' || modelOf(flow).medium !== 'compressible') return;
  const stream = freeStream({ ...flow, ...(flow.mach !== undefined && { speed: undefined }) });
  const defaults: Case['boundaries'] = domainOf(geometry).hasEnds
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
  } else if (!domainOf(geometry).isLifting) {
    yield new InputError(
      domainOf(geometry).isAxisymmetric
        ? 'An axisymmetric flow has no lift.'
        : `The lift of a ${geometry.type} does not depend on an angle.`,
      'Remove `targetCl`.',
      { key },
    );
  }
}

function* inletMachIsSought({ flow, geometry, boundaries, time }: Case): Iterable<InputError> {
  if (flow.machAt !== 'inlet' || modelOf(flow).medium !== 'compressible') return;
  const refuse = (problem: string, cure: string): InputError =>
    new InputError(problem, cure, { key: 'flow.machAt' });
  const { hasEnds, isImported, isFreeform } = domainOf(geometry);
  if (!hasEnds && !isImported && !isFreeform && !('tunnel' in geometry) && !boundaries.inlet)
    yield refuse('This flow has no inlet and outlet.', 'Remove `machAt`.');
  if (time)
    yield refuse(
      "The outlet's pressure is sought only in a steady run.",
      'Remove `machAt` or `time`.',
    );
  if ((flow.mach ?? flow.speed) === undefined)
    yield refuse('There is no Mach number to have at the inlet.', 'Give `flow.mach`.');
  for (const [name, inlet] of Object.entries(boundaries)) {
    const own =
      inlet.type === 'inlet' &&
      (['velocity', 'massFlow', 'mach'] as const).find((key) => inlet[key]);
    if (own)
      yield refuse(`The inlet "${name}" has its own \`${own}\`.`, 'Remove that, or `machAt`.');
  }
}

function* groundOrTunnel({ geometry }: Case): Iterable<InputError> {
  if ('ground' in geometry && geometry.ground !== undefined && geometry.tunnel) {
    yield new InputError(
      'Both `ground` and `tunnel` are given.',
      "Keep one. For a moving floor in a tunnel, give the boundary `lower` the stream's `velocity`.",
      { key: 'geometry.ground' },
    );
  }
}

function* densityOfLiquid({ flow }: Case): Iterable<InputError> {
  if (modelOf(flow).medium !== 'incompressible' && flow.density !== undefined) {
    yield new InputError(
      'The density of a gas follows from its pressure and temperature.',
      'Give those, or set `flow.model` to incompressible.',
      { key: 'flow.density' },
    );
  }
}

function* hancockNeedsVolumes({ flow, solver, time }: Case): Iterable<InputError> {
  const applies = methodOf(solver).hasVolumes && modelOf(flow).medium !== 'incompressible';
  if (time?.scheme === 'muscl-hancock' && !applies) {
    yield new InputError(
      'MUSCL-Hancock needs the method `fv` or `fv-fe`, and a model other than `incompressible`.',
      'Change those, or leave the scheme `auto`.',
      { key: 'time.scheme' },
    );
  }
}

function* ownLimits({ flow, geometry, solver, time, adapt }: Case): Iterable<InputError> {
  const model = modelOf(flow);
  yield* (
    model.refusals?.(time, { flow, domain: domainOf(geometry), adapts: adapt !== undefined }) ?? []
  );
  if (model.analysis) return;
  const { leastDegree = 0 } = model;
  const isHighOrder = methodOf(solver).isHighOrder;
  if (leastDegree > (isHighOrder ? solver.degree : 0)) {
    yield new InputError(
      `The model ${flow.model} needs polynomials of degree ${leastDegree} or more.`,
      `Use the method \`dg\` with such a degree, or another model.`,
      { key: isHighOrder ? 'solver.degree' : 'solver.method' },
    );
  }
  yield* methodOf(solver).refusals?.({ solver, time }, model) ?? [];
}

function* adaptationIsSteady({ adapt, time }: Case): Iterable<InputError> {
  if (adapt && time) {
    yield new InputError('The mesh adapts only in steady runs.', 'Remove `adapt` or `time`.', {
      key: 'adapt',
    });
  }
}

function* hpNeedsDegrees({ adapt, solver }: Case): Iterable<InputError> {
  if (adapt?.hp && !methodOf(solver).isHighOrder) {
    yield new InputError('Only `dg` has degrees to choose.', 'Remove `hp`, or use `dg`.', {
      key: 'adapt.hp',
    });
  }
}

const MOST_STEPS = 1e9;

function* stepsCanEnd({ time }: Case): Iterable<InputError> {
  if (time?.step === undefined || time.end / time.step <= MOST_STEPS) return;
  yield new InputError(
    `At this step, reaching the end takes ${(time.end / time.step).toPrecision(2)} steps; the limit is a billion.`,
    'Give a longer step, or leave it out to have it chosen.',
    { key: 'time.step' },
  );
}

const CHECKS: readonly Check[] = [
  axisymmetricErrors,
  adaptationIsSteady,
  hpNeedsDegrees,
  oneSpeed,
  streamMoves,
  oneTransitionLevel,
  oneThermalCondition,
  pressureDrivesFlow,
  liftNeedsBody,
  inletMachIsSought,
  groundOrTunnel,
  densityOfLiquid,
  hancockNeedsVolumes,
  stepsCanEnd,
  ownLimits,
];

/** Faults that lie between keys, each of which is right by itself. */
export function crossKeyErrors(flowCase: Case): InputError[] {
  const beyond = [...(domainOf(flowCase.geometry).is3d ? spaceErrors : motionRefusals)(flowCase)];
  // Other faults in what cannot be done at all would only mislead.
  if (beyond.length > 0) return beyond;
  return CHECKS.flatMap((check) => [...check(flowCase)]);
}

/** What a valid case probably does not mean. */
export function caseWarnings({ reference, flow, geometry }: Case): string[] {
  const [model, domain] = [modelOf(flow), domainOf(geometry)];
  const { reynolds, mach } = freeStream(flow, reference?.length ?? domain.length);
  return [
    ...(model.warnings?.(flow, reynolds, domain, mach) ?? []),
    model.medium === 'compressible' &&
      domain.isExternal &&
      (flow.mach ?? flow.speed) === undefined &&
      'No flow.mach is given, so 0.3 is assumed.',
  ].filter((warning) => typeof warning === 'string');
}
