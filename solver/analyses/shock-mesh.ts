import { shockCells } from '../field/shocks.js';
import type { Domain } from '../geometry/domain.js';
import { meshIfPossible } from '../mesh/generators/generate.js';
import type { Mesh } from '../mesh/mesh.js';
import type { MetricField } from '../mesh/metric.js';
import { wholeSection } from '../mesh/sizing/revolved-layout.js';
import { withShocks } from '../mesh/sizing/shocks.js';
import { meshPlan } from '../meshing/mesh-plan.js';
import { flowRegime } from '../meshing/regime.js';
import type { Outcome, Session } from '../solving/session.js';

function reflected(metric: MetricField): MetricField {
  return (x, y) => {
    const [xx, xy, yy] = metric(x, -y);
    return [xx, -xy, yy];
  };
}

/** A mesh whose cells are `thinning` times thinner across the outcome's shocks, if one can be made. */
export function meshAlongShocks(
  session: Session,
  domain: Domain,
  outcome: Outcome,
  thinning: number,
  meshing = session.meshing,
): Mesh | undefined {
  session.announce('Meshing along the shocks');
  return session.timeMeshing(() => {
    const plan = meshPlan(meshing, domain);
    const withBodies = wholeSection(domain, flowRegime(meshing, domain, false)) ?? domain;
    const cells = shockCells(session.solution(outcome));
    const turn = plan.mirror === 'whole' ? reflected : (metric: MetricField): MetricField => metric;
    const plain = turn(plan.sizing.metric);
    const metric = turn(withShocks(plain, withBodies, cells, thinning, session.scales.speed));
    const mirror = plan.mirror === 'half' && session.scales.alpha !== 0 ? undefined : plan.mirror;
    return meshIfPossible({ ...plan, mirror, sizing: { ...plan.sizing, metric } });
  });
}
