import { InputError } from '../common/errors.js';
import { domainOf } from '../domains/index.js';
import { modelOf } from '../physics/models.js';
import { methodOf } from '../schemes/index.js';
import type { Case } from './schema.js';

/** What a case with `motion` cannot have, and what one without it cannot. */
export function* motionRefusals(flowCase: Case): Iterable<InputError> {
  const { motion, time, geometry, flow, solver, adapt } = flowCase;
  const refuse = (problem: string, cure: string, key = 'motion'): InputError =>
    new InputError(problem, cure, { key });
  if (!motion) {
    if (time?.unit === 'periods')
      yield refuse('Only a `motion` has periods.', 'Add one, or use another unit.', 'time.unit');
    return;
  }
  if (!motion.pitch && !motion.plunge)
    yield refuse('Nothing moves.', 'Give `pitch`, `plunge` or both.');
  if (!domainOf(geometry).canMove) {
    yield refuse(
      'The whole mesh moves with the body, so it has to be a plane one in free air, with no ground, tunnel or duct.',
      'Remove `motion`, or those.',
    );
  }
  // These are refused beside any `time`, but a motion's may stand nowhere in the file.
  if (adapt)
    yield refuse('The mesh adapts only in steady runs.', 'Remove `adapt` or `motion`.', 'adapt');
  if (flow.targetCl !== undefined)
    yield refuse(
      'A target lift needs a steady run.',
      'Give `alpha`, or remove `motion`.',
      'flow.targetCl',
    );
  const model = modelOf(flow);
  if (model.analysis) {
    yield refuse('The panel model is steady.', 'Choose another `flow.model`, or remove `motion`.');
    return;
  }
  if (model.medium === 'scalar')
    yield refuse('A scalar model has no body to move.', 'Choose another `flow.model`.');
  if (!methodOf(solver).hasMovingFrame)
    yield refuse('Only `dg` solves in the axes of a moving body.', 'Use it.', 'solver.method');
  if (time && time.scheme !== 'auto' && time.scheme !== 'esdirk') {
    yield refuse(
      'A moving body needs fully implicit steps, since its far field sweeps through the air faster than the other schemes allow.',
      'Use `auto` or `esdirk`.',
      'time.scheme',
    );
  }
}
