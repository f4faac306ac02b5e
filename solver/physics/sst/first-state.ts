import type { Field, FieldSample } from '../../field/field.js';
import type { FlowScales } from '../../field/solution.js';
import { deriveField } from '../../field/transfer.js';
import { numbers } from '../../runtime/symbolic/real.js';
import type { PointData } from '../equations.js';
import { GAS_VARIABLES, conserved, primitives } from '../gas.js';
import { plateLayer } from '../turbulence/first-state.js';
import { KAPPA } from '../turbulence/spalart-allmaras.js';
import { BETA_STAR } from './closure.js';
import { sublayerOmega } from './sublayer.js';
import { NU, carriedAt, type Level } from './turbulence.js';
import type { Walls } from './wall-data.js';

/** The Spalart-Allmaras variable, in laminar viscosities, at which the wall halves this model's k / omega. */
const HALF_DAMPED = 5.5;
/** Where the flow has little shear, omega is at least this share of a log layer's with the same eddy viscosity. */
const LEAST_OF_LOG_LAYER = 0.8;
/** The share of its start's eddy viscosity that the Spalart-Allmaras model would have on a plate. */
const PLATE_SHARE = 1 / 6;

/** The unknowns, over density, where the Spalart-Allmaras variable is `nu`, with production equal to destruction. */
function inEquilibrium(
  scales: FlowScales,
  ambient: Level,
  { distance, cap }: ReturnType<Walls['at']>,
  nu: number,
  vorticity: number,
): number[] {
  const cube = (nu / scales.viscosity) ** 3;
  const inLogLayer = (LEAST_OF_LOG_LAYER * nu) / (KAPPA * (distance + cap)) ** 2;
  const squared =
    (vorticity ** 2 + inLogLayer ** 2) / BETA_STAR +
    (scales.viscosity * sublayerOmega(distance, cap)) ** 2;
  return carriedAt(scales, {
    nu: (nu * cube) / (cube + HALF_DAMPED ** 3),
    omega: Math.sqrt(squared + ambient.omega ** 2),
  });
}

/** Not the strain, which ahead of a nose acts too briefly for omega to follow. In plain numbers, since a field asks for tens of thousands. */
function vorticityOf({ state, dx, dy }: FieldSample): number {
  const slope = (along: Float64Array, k: number): number =>
    (along[k] - (state[k] / state[0]) * along[0]) / state[0];
  return slope(dx, 2) - slope(dy, 1);
}

/** This model's state, from that of the Spalart-Allmaras model on the same mesh. */
export function fromSpalartAllmaras(
  scales: FlowScales,
  ambient: Level,
  walls: Walls,
  field: Field,
  degree: number,
): Field {
  const own = new Float64Array(GAS_VARIABLES + 2);
  return deriveField(field, own.length, degree, (sample) => {
    const { x, y, state } = sample;
    const nu = Math.max(0, (scales.turbulenceScale * state[NU]) / state[0]);
    own.set(state);
    inEquilibrium(scales, ambient, walls.at(x, y), nu, vorticityOf(sample)).forEach(
      (value, k) => (own[NU + k] = state[0] * value),
    );
    return own;
  });
}

/** A run in time starts with a flat plate's layer on every wall. */
export function withPlateLayer(
  scales: FlowScales,
  ambient: Level,
  walls: Walls,
  flow: PointData,
): PointData {
  const layer = plateLayer(scales, (x, y) => walls.at(x, y).distance, walls.run);
  return {
    count: flow.count,
    at(x, y, time) {
      const { share, turbulence } = layer(x, y);
      const outer = primitives(scales, flow.at(x, y, time));
      const nu = PLATE_SHARE * turbulence * scales.turbulenceScale;
      const [inLayer, logOmega] = inEquilibrium(scales, ambient, walls.at(x, y), nu, 0);
      const scalars = [inLayer + (share * ambient.nu) / scales.turbulenceScale, logOmega];
      const velocity = numbers(outer.velocity).map((part) => share * part);
      return numbers(conserved(scales, { ...outer, velocity, scalars }));
    },
  };
}
