// The slopes of the outer flow's equations at fixed strengths, by all that the shape sets.
import type { Vec2 } from '../../element/shape.js';
import { DEGREE, dot } from '../../geometry/vector.js';
import { stillPoint } from '../potential/flow.js';
import { baseOf, baseStream, type Base } from '../potential/influence.js';
import { chainThrough, type Chain, type Panels } from '../potential/panels.js';
import { Sheet, type Strengths } from './sheet.js';

/** The wall's speeds, and with layers the defects on the wall and then on the wake. */
export interface OuterState {
  readonly speeds: Float64Array;
  readonly defects?: Float64Array;
}

export const leftOf = ([x, y]: Vec2): Vec2 => [-y, x];

/** What a shape and an angle give the outer flow, in the order of a row of slopes. */
export function outerGeometry(
  panels: Panels,
  alpha: number,
  wakeLengths: Float64Array = new Float64Array(0),
): Float64Array {
  const { x, y, bisector } = panels;
  const columns = columnsOf(x.length, wakeLengths.length);
  const geometry = new Float64Array(columns.headings + 1);
  for (let k = 0; k < x.length; k++) {
    geometry[2 * k] = x[k];
    geometry[2 * k + 1] = y[k];
  }
  geometry.set(stillPoint(panels) ?? [], columns.still);
  geometry[columns.alpha] = alpha * DEGREE;
  geometry.set(wakeLengths, columns.lengths);
  geometry[columns.headings] = Math.atan2(bisector[1], bisector[0]);
  return geometry;
}

/** After `outerGeometry` a row has what the flow sets: the wake's headings, whose first is the bisector, and its nodes. */
function columnsOf(walls: number, wakes: number) {
  const still = 2 * walls;
  const lengths = still + 3;
  const headings = lengths + wakes;
  const wake = headings + Math.max(wakes, 1);
  const base = wake + 2 * wakes;
  return { still, alpha: still + 2, lengths, headings, wake, base, count: base + 4 };
}

export class OuterSlopes {
  readonly columns: ReturnType<typeof columnsOf>;
  private readonly stream: Vec2;
  private readonly wall: Sheet;
  private readonly wake?: Sheet;
  /** Its ends stay put. Its strengths are linear in the bisector, so their slopes are those of a bisector at right angles. */
  private readonly base?: { sheet: Sheet; own: Base; turned: Base };

  constructor(
    private readonly panels: Panels,
    alpha: number,
    wake?: Chain,
  ) {
    const { x, y, bisector } = panels;
    this.columns = columnsOf(x.length, wake?.x.length ?? 0);
    this.stream = [Math.cos(alpha * DEGREE), Math.sin(alpha * DEGREE)];
    this.wall = new Sheet(panels, 0);
    this.wake = wake && new Sheet(wake, this.columns.wake);
    const own = baseOf(panels);
    const ends = [x.length - 1, 0].map((k): Vec2 => [x[k], y[k]]);
    this.base = own && {
      sheet: new Sheet(chainThrough(ends), this.columns.base),
      own,
      turned: baseOf({ ...panels, bisector: leftOf(bisector) })!,
    };
  }

  newRow(): Float64Array {
    return new Float64Array(this.columns.count);
  }

  /** For each state, the slopes of each wall node's equation. */
  equations(states: readonly OuterState[]): Float64Array[][] {
    const { panels, columns, stream, base } = this;
    const { x, y, bisector } = panels;
    const still = stillPoint(panels);
    const byBisector = base && baseStream(base.turned, panels);
    const rows = states.map((): Float64Array[] => []);
    for (let node = 0; node < x.length - Number(still !== undefined); node++) {
      this.lookFrom([x[node], y[node]], false, true);
      states.forEach((state, k) => {
        const row = (rows[k][node] = this.newRow());
        this.addInduced(row, 2 * node, state, true);
        row[2 * node] -= stream[1];
        row[2 * node + 1] += stream[0];
        row[columns.alpha] = -dot(stream, [x[node], y[node]]);
        if (byBisector) row[columns.headings] = byBisector[node] * stepOf(state);
      });
    }
    if (!still) return rows;
    this.lookFrom(still, true, true);
    states.forEach((state, k) => {
      const { row } = this.velocity(columns.still, state, bisector, true);
      row[columns.headings] += this.velocity(0, state, leftOf(bisector), true).value;
      rows[k].push(row);
    });
    return rows;
  }

  lookFrom(point: Vec2, isVelocity: boolean, seesWake: boolean): void {
    this.wall.lookFrom(point, isVelocity);
    this.base?.sheet.lookFrom(point, isVelocity);
    if (seesWake) this.wake?.lookFrom(point, isVelocity);
  }

  /** Along a fixed direction, at the point last looked from, whose slopes go to the column `point`. */
  velocity(
    point: number,
    state: OuterState,
    along: Vec2,
    seesWake: boolean,
  ): { value: number; row: Float64Array } {
    const { columns, stream, base } = this;
    const row = this.newRow();
    const value = dot(stream, along) + this.addInduced(row, point, state, seesWake, along);
    row[columns.alpha] = dot(leftOf(stream), along);
    if (base) {
      const strengths = baseStrengths(base.turned, state);
      row[columns.headings] = base.sheet.addSlopes(this.newRow(), point, strengths, along);
    }
    return { value, row };
  }

  private addInduced(
    row: Float64Array,
    point: number,
    state: OuterState,
    seesWake: boolean,
    along?: Vec2,
  ): number {
    const { wall, wake, base } = this;
    const { speeds: vorticity, defects } = state;
    let sum = wall.addSlopes(row, point, { vorticity, defects }, along);
    if (base) sum += base.sheet.addSlopes(row, point, baseStrengths(base.own, state), along);
    if (seesWake && wake && defects)
      sum += wake.addSlopes(row, point, { defects: defects.subarray(vorticity.length) }, along);
    return sum;
  }
}

const stepOf = ({ speeds }: OuterState): number => speeds[speeds.length - 1] - speeds[0];

function baseStrengths({ source, vortex, length }: Base, state: OuterState): Strengths {
  const speed = stepOf(state) / 2;
  return {
    vorticity: Float64Array.of(speed * vortex, speed * vortex),
    defects: Float64Array.of(0, speed * source * length),
  };
}
