// How what a chain of panels induces at a point changes with the places of its nodes and of the point.
// With z = x + iy, a panel from z1 to z2 = z1 + d has the stream function Re F, where
//   F(z) = 1/(2 pi) ∫ c(t) log(z - z1 - t d) dt,   c = |d| vorticity - i (the panel's step in defect),
// and the velocity along a unit vector e is Re(i e F'). So both need only the moments in t of the
// kernel and of its derivative, and those follow from J(n) = ∫ t^n d / (z - z1 - t d) dt.
import type { Vec2 } from '../../element/shape.js';
import { Influence, TURN, wrapped } from '../potential/influence.js';
import type { Chain } from '../potential/panels.js';

/** At each node of a chain. What is left out is 0. */
export interface Strengths {
  readonly vorticity?: Float64Array;
  readonly defects?: Float64Array;
}

/** Where a panel has its complex moments: the kernel's first two, and its derivative's first three. */
const [VALUE, SLOPE, MOMENTS] = [0, 4, 10];

export class Sheet extends Influence {
  private readonly moments: Float64Array;

  /** In a row of slopes, those by the x and y of each node start at `column`. */
  constructor(
    chain: Chain,
    private readonly column: number,
  ) {
    super(chain);
    this.moments = new Float64Array(MOMENTS * chain.x.length);
  }

  /** Turns to a point, which for a velocity is none of the nodes. */
  lookFrom([px, py]: Vec2, isVelocity: boolean): void {
    const { chain, logs, angles, moments } = this;
    const { x, y } = chain;
    this.sight(px, py, 0);
    for (let k = 0, at = 0; k < x.length - 1; k++, at += MOMENTS) {
      const dx = x[k + 1] - x[k];
      const dy = y[k + 1] - y[k];
      const overX = dx / (dx * dx + dy * dy);
      const overY = -dy / (dx * dx + dy * dy);
      const toX = px - x[k];
      const toY = py - y[k];
      const wx = toX * overX - toY * overY;
      const wy = toX * overY + toY * overX;
      let jx = logs[k] - logs[k + 1];
      let jy = wrapped(angles[k] - angles[k + 1]) || 0;
      const first = at + (isVelocity ? VALUE : SLOPE);
      for (let n = 0; n < 3; n++) {
        moments[first + 2 * n] = jx * overX - jy * overY;
        moments[first + 2 * n + 1] = jx * overY + jy * overX;
        const next = wx * jx - wy * jy - 1 / (n + 1);
        jy = wx * jy + wy * jx;
        jx = next;
        // By parts. The imaginary part of a logarithm multiplies nothing that moves.
        if (!isVelocity && n < 2) moments[at + VALUE + 2 * n] = (logs[k + 1] + jx) / (n + 1);
      }
      if (!isVelocity) continue;
      const start = toX * toX + toY * toY;
      const end = (toX - dx) ** 2 + (toY - dy) ** 2;
      for (let n = 0; n < 3; n++) {
        const re = (n ? n * moments[at + VALUE + 2 * n - 2] : toX / start) - (toX - dx) / end;
        const im = (n ? n * moments[at + VALUE + 2 * n - 1] : -toY / start) + (toY - dy) / end;
        moments[at + SLOPE + 2 * n] = re * overX - im * overY;
        moments[at + SLOPE + 2 * n + 1] = re * overY + im * overX;
      }
    }
  }

  /**
   * Adds to a row the slopes of the stream function, or of the velocity `along` a unit vector. Those by
   * the point itself go to the column `point` and the next. It returns that velocity.
   */
  addSlopes(row: Float64Array, point: number, strengths: Strengths, along?: Vec2): number {
    const { moments: m, chain, column } = this;
    const { x, y, s } = chain;
    const { vorticity, defects } = strengths;
    const kx = (along ? -along[1] : 1) / TURN;
    const ky = (along ? along[0] : 0) / TURN;
    let [velocity, byX, byY] = [0, 0, 0];
    for (let k = 0, at = 0; k < x.length - 1; k++, at += MOMENTS) {
      const length = s[k + 1] - s[k];
      const start = vorticity ? vorticity[k] : 0;
      const rise = vorticity ? vorticity[k + 1] - start : 0;
      const source = defects ? defects[k + 1] - defects[k] : 0;
      // The factor on the kernel is c + t r.
      const cx = kx * length * start + ky * source;
      const cy = ky * length * start - kx * source;
      const rx = kx * length * rise;
      const ry = ky * length * rise;
      const b = at + SLOPE;
      const pointX = cx * m[b] - cy * m[b + 1] + rx * m[b + 2] - ry * m[b + 3];
      const pointY = -(cx * m[b + 1] + cy * m[b] + rx * m[b + 3] + ry * m[b + 2]);
      const a = at + VALUE;
      const byLength = start * (kx * m[a] - ky * m[a + 1]) + rise * (kx * m[a + 2] - ky * m[a + 3]);
      const endX =
        (byLength * (x[k + 1] - x[k])) / length -
        (cx * m[b + 2] - cy * m[b + 3] + rx * m[b + 4] - ry * m[b + 5]);
      const endY =
        (byLength * (y[k + 1] - y[k])) / length +
        (cx * m[b + 3] + cy * m[b + 2] + rx * m[b + 5] + ry * m[b + 4]);
      // Nothing changes when the point and the panel move together.
      row[column + 2 * k] -= pointX + endX;
      row[column + 2 * k + 1] -= pointY + endY;
      row[column + 2 * k + 2] += endX;
      row[column + 2 * k + 3] += endY;
      byX += pointX;
      byY += pointY;
      velocity += length * byLength + source * (ky * m[a] + kx * m[a + 1]);
    }
    row[point] += byX;
    row[point + 1] += byY;
    return velocity;
  }
}
