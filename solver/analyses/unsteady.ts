import { InputError } from '../common/errors.js';
import type { Field } from '../field/field.js';
import type { Failure, Status } from '../field/result.js';
import { sameMesh, transferField } from '../field/transfer.js';
import { disturbed } from '../physics/disturbance.js';
import type { PointData } from '../physics/equations.js';
import type { Problem } from '../physics/problem.js';
import { forceCoefficients } from '../post/forces.js';
import { unsteadyStatistics } from '../post/unsteady.js';
import { Iterate } from '../stepping/steady-state.js';
import type { Clock, Tick } from '../stepping/time/clock.js';
import type { Outcome, Prepared, Session } from '../solving/session.js';
import { makeClock, scaledTimes } from '../solving/time-schemes.js';

const MAX_STEPS = 2_000_000;

function firstState({ flowCase }: Session, problem: Problem): PointData {
  const types = problem.conditions.map((condition) => condition?.type);
  const hasWake =
    problem.scales.kind !== 'scalar' &&
    problem.scales.viscosity > 0 &&
    !['channel', 'box'].includes(flowCase.geometry.type) &&
    types.includes('wall') &&
    (types.includes('farfield') || flowCase.geometry.type === 'cylinder');
  return hasWake && !flowCase.initial
    ? disturbed(problem, flowCase.time!.disturbance)
    : problem.initial;
}

/** Leaves the clock where the session's results will store it. */
function save({ numbers, arrays }: Session, clock: Clock, state: Float64Array): void {
  numbers.allowedStep = clock.allowed;
  arrays.pastTimes = Float64Array.from(clock.past.times);
  clock.past.states.forEach((past, level) => (arrays[`past${level}`] = level ? past : state));
  if (clock.stepper.memory) arrays.stepperMemory = clock.stepper.memory;
  clock.stepper.solver?.save(arrays);
}

function restore({ numbers, arrays }: Session, clock: Clock, state: Float64Array): void {
  clock.allowed = numbers.allowedStep;
  state.set(arrays.past0);
  for (let level = arrays.pastTimes.length - 1; level >= 0; level--)
    clock.past.add(arrays.pastTimes[level], arrays[`past${level}`]);
  clock.stepper.memory?.set(arrays.stepperMemory);
  clock.stepper.solver?.restore(arrays);
}

function breakdown({ flowCase, scales }: Session, iterate: Iterate, seconds: number): Failure {
  const { centres } = iterate.scheme.layout;
  iterate.evaluate();
  const block = iterate.worstBlock();
  const at = [centres[2 * block], centres[2 * block + 1]] as const;
  const [x, y, time] = [...at, seconds].map((value) => Number(value.toPrecision(3)));
  const reason = `At ${time} s no time step, however short, kept the flow physical near (${x}, ${y}).`;
  if (scales.kind !== 'compressible' || flowCase.solver.flux !== 'roe')
    return {
      reason,
      cure: 'Check the initial state and the conditions there, or refine the mesh.',
      at,
    };
  const cure = "Roe's flux fails near a vacuum: use one that keeps density and pressure positive.";
  return { reason, cure, at, set: { 'solver.flux': 'hllc' } };
}

function checkExplicitSteps(session: Session, tick: Tick, end: number, fixedStep = 0): void {
  if (end / tick.size > MAX_STEPS) {
    throw new InputError(
      `Reaching this time would take ${(end / tick.size).toExponential(0)} explicit steps; the limit is ${MAX_STEPS}.`,
      'Check `time.end` and `time.unit`, or set `time.scheme` to esdirk.',
      { key: 'time.end' },
    );
  }
  if (tick.size < 0.99 * Math.min(end, fixedStep))
    session.warn('time.step is too long for an explicit scheme, so shorter steps were taken.');
}

function start(session: Session, { problem, method }: Prepared, field?: Field): [Iterate, Clock] {
  const degree = method.degrees.at(-1)!;
  const iterate = new Iterate(method.discretize(degree));
  const { scheme, state } = iterate;
  const isResumed = session.arrays.pastTimes !== undefined;
  // A resumed run also begins from the first state, since the choice of its scheme follows that.
  if (field && !isResumed) {
    const { mesh } = problem;
    scheme.adopt(sameMesh(field.mesh, mesh) ? field : transferField(field, mesh, degree), state);
  } else scheme.project(firstState(session, problem), state);
  scheme.limit?.(state);
  const clock = makeClock(session.flowCase.time!, problem, scheme, state);
  if (isResumed) restore(session, clock, state);
  else clock.past.add(0, state);
  return [iterate, clock];
}

/** Follows the flow in time, from the case's initial state or from `field`, to `time.end`. */
export async function solveUnsteady(
  session: Session,
  prepared: Prepared,
  field?: Field,
): Promise<Outcome> {
  const { flowCase, scales, history } = session;
  const { snapshots } = flowCase.time!;
  const { end, fixedStep } = scaledTimes(flowCase.time!, prepared.problem);
  const degree = prepared.method.degrees.at(-1)!;
  const [iterate, clock] = start(session, prepared, field);
  const { scheme, state } = iterate;
  const lastStep = history.length + (flowCase.solver.maxIterations ?? MAX_STEPS);
  const frame = (): number => Math.floor((clock.time / end) * snapshots + 1e-9);
  const seconds = (): number => clock.time / scales.velocity;
  const snapshot = (): void =>
    session.options.onProgress?.({
      kind: 'snapshot',
      time: seconds(),
      solution: session.solution(iterate),
    });
  const outcome = (status: Status, failure?: Failure): Outcome => {
    save(session, clock, state);
    const unsteady = (session.summary.unsteady = unsteadyStatistics(history, scales));
    if (status === 'finished' && unsteady?.periods === 1)
      session.warn('The oscillation has not settled: raise time.end and resume for better means.');
    return { status, residual: history.at(-1)?.residual ?? 0, failure, scheme, state };
  };

  if (snapshots > 0 && clock.time === 0) snapshot();
  while (clock.time < end * (1 - 1e-12)) {
    if (session.isStopped) return outcome('stopped');
    if (history.length >= lastStep) {
      return outcome('not-converged', {
        reason: `${history.length} time steps reached only ${Number(seconds().toPrecision(3))} s.`,
        cure: 'Allow more steps, and resume.',
        set: { 'solver.maxIterations': Math.ceil((1.2 * history.length * end) / clock.time) },
      });
    }
    const shown = frame();
    const until = fixedStep || shown + 1 >= snapshots ? end : (end * (shown + 1)) / snapshots;
    const tick = clock.advance(state, until);
    if (!tick) return outcome('diverged', breakdown(session, iterate, seconds()));
    if (history.length === 0 && clock.stepper.courant)
      checkExplicitSteps(session, tick, end, fixedStep);
    scheme.setTime(clock.time);
    if (frame() > shown) snapshot();
    save(session, clock, state);
    const { cl, cd, cm } = forceCoefficients(scheme.boundaries(state), scales);
    const { cfl, linearIterations } = tick;
    const residual = (tick.change / tick.size) * (scales.reference.length / scales.speed);
    const row = { degree, residual, cfl, linearIterations, cl, cd, cm, time: seconds() };
    await session.record(row, iterate);
  }
  return outcome('finished');
}
