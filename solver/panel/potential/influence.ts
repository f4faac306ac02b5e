// What sheets of vorticity and sources on straight panels induce at a point: Drela (1989), section 2.
// Vorticity is clockwise, so that on a clockwise outline it is the speed just outside.
import type { Chain, Panels } from './panels.js';

export const TURN = 2 * Math.PI;

export const wrapped = (angle: number): number => angle - TURN * Math.round(angle / TURN);

/** The influence of one chain of panels. Each call overwrites the three arrays. */
export class Influence {
  /** Of unit vorticity at each node, falling linearly to its neighbours. */
  readonly vortex: Float64Array;
  /** Of a unit source along each panel. */
  readonly source: Float64Array;
  /** For `velocity`: the same two, of the y component. */
  readonly vortexY: Float64Array;
  readonly sourceY: Float64Array;
  protected readonly logs: Float64Array;
  protected readonly angles: Float64Array;

  constructor(protected readonly chain: Chain) {
    const array = (): Float64Array => new Float64Array(chain.x.length);
    [this.vortex, this.source, this.vortexY, this.sourceY] = [array(), array(), array(), array()];
    [this.logs, this.angles] = [array(), array()];
  }

  /** Finds each node's distance and direction, and returns the node that the point is on, or -1. */
  protected sight(px: number, py: number, logOnNode: number): number {
    const { x, y } = this.chain;
    let on = -1;
    for (let k = 0; k < x.length; k++) {
      const dx = px - x[k];
      const dy = py - y[k];
      const square = dx * dx + dy * dy;
      if (square < 1e-26) on = k;
      this.logs[k] = on === k ? logOnNode : 0.5 * Math.log(square);
      this.angles[k] = on === k ? NaN : Math.atan2(dy, dx);
    }
    return on;
  }

  /**
   * The stream function. That of a source has many values, so `source` is instead the mean angle at
   * which the panel sees the point, to be made continuous by the caller and scaled by length / 2 pi.
   */
  streamFunction(px: number, py: number): void {
    const { chain, logs, angles, vortex, source } = this;
    const { x, y, s } = chain;
    this.sight(px, py, 0);
    vortex[0] = 0;
    for (let k = 0; k < x.length - 1; k++) {
      const length = s[k + 1] - s[k];
      const tx = (x[k + 1] - x[k]) / length;
      const ty = (y[k + 1] - y[k]) / length;
      const along = (px - x[k]) * tx + (py - y[k]) * ty;
      const left = (py - y[k]) * tx - (px - x[k]) * ty;
      const past = along - length;
      const subtended = wrapped(angles[k + 1] - angles[k]) || 0;
      const first = along * along + left * left;
      const second = past * past + left * left;
      const uniform = along * logs[k] - past * logs[k + 1] - length + left * subtended;
      const moment = 0.5 * (second * (logs[k + 1] - 0.5) - first * (logs[k] - 0.5));
      const rising = (along * uniform + moment) / length;
      vortex[k] += (uniform - rising) / TURN;
      vortex[k + 1] = rising / TURN;
      const start = Number.isNaN(angles[k]) ? angles[k + 1] : angles[k];
      source[k] = start + (left * (logs[k] - logs[k + 1]) - past * subtended) / length;
    }
  }

  /** The velocity. On a node, where a step in the sources makes it infinite, it is the mean within `reach`. */
  velocity(px: number, py: number, reach = 1): void {
    const { chain, logs, angles, vortex, vortexY, source, sourceY } = this;
    const { x, y, s } = chain;
    this.sight(px, py, Math.log(reach) - 1);
    vortex[0] = vortexY[0] = 0;
    for (let k = 0; k < x.length - 1; k++) {
      const length = s[k + 1] - s[k];
      const tx = (x[k + 1] - x[k]) / length;
      const ty = (y[k + 1] - y[k]) / length;
      const along = (px - x[k]) * tx + (py - y[k]) * ty;
      const left = (py - y[k]) * tx - (px - x[k]) * ty;
      const u = (logs[k] - logs[k + 1]) / TURN;
      const v = (wrapped(angles[k + 1] - angles[k]) || 0) / TURN;
      const uRising = (along * u + left * v) / length - 1 / TURN;
      const vRising = (along * v - left * u) / length;
      source[k] = u * tx - v * ty;
      sourceY[k] = u * ty + v * tx;
      vortex[k + 1] = vRising * tx + uRising * ty;
      vortexY[k + 1] = vRising * ty - uRising * tx;
      vortex[k] += sourceY[k] - vortex[k + 1];
      vortexY[k] -= source[k] + vortexY[k + 1];
    }
  }
}

/**
 * Turns the mean angles of a source panel, at the nodes of a closed outline, into its stream function,
 * so that the cut between its values meets the outline only before the node `first`.
 */
export function continuousStream(angles: Float64Array, first: number, length: number): void {
  let angle = angles[first];
  for (
    let step = 0, k = first;
    step < angles.length;
    step++, k = k + 1 < angles.length ? k + 1 : 0
  ) {
    angle += wrapped(angles[k] - angle);
    angles[k] = (angle * length) / TURN;
  }
}

/**
 * The panel across a blunt trailing edge. The flow leaves it along the bisector at the mean speed of
 * the two edges, which takes this much of a source and of vorticity for each unit of that speed.
 */
export interface Base {
  readonly influence: Influence;
  readonly length: number;
  readonly source: number;
  readonly vortex: number;
}

type Outline = Chain & Pick<Panels, 'bisector'>;

export function baseOf({ x, y, s, bisector }: Outline): Base | undefined {
  const last = x.length - 1;
  const [dx, dy] = [x[0] - x[last], y[0] - y[last]];
  const length = Math.hypot(dx, dy);
  if (length < 1e-9 * s[last]) return undefined;
  const influence = new Influence({
    x: Float64Array.of(x[last], x[0]),
    y: Float64Array.of(y[last], y[0]),
    s: Float64Array.of(0, length),
  });
  const source = (bisector[1] * dx - bisector[0] * dy) / length;
  return { influence, length, source, vortex: (bisector[0] * dx + bisector[1] * dy) / length };
}

/** A base's stream function at the nodes of an outline, for a unit step in vorticity between its ends. */
export function baseStream(base: Base, { x, y }: Chain): Float64Array {
  const { influence } = base;
  const sheets = new Float64Array(x.length);
  const sources = sheets.map((_, node) => {
    influence.streamFunction(x[node], y[node]);
    sheets[node] = influence.vortex[0] + influence.vortex[1];
    return influence.source[0];
  });
  continuousStream(sources, 0, base.length);
  return sheets.map((sheet, node) => 0.5 * (base.source * sources[node] + base.vortex * sheet));
}

/** An element's influence, in which the base counts with the vorticity of the two end nodes. */
export class ElementInfluence extends Influence {
  readonly base: Base | undefined;

  constructor(panels: Outline) {
    super(panels);
    this.base = baseOf(panels);
  }

  override velocity(px: number, py: number): void {
    super.velocity(px, py);
    if (!this.base) return;
    const { influence, source, vortex } = this.base;
    influence.velocity(px, py);
    const u = 0.5 * (source * influence.source[0] + vortex * influence.sourceY[0]);
    const v = 0.5 * (source * influence.sourceY[0] - vortex * influence.source[0]);
    const last = this.vortex.length - 1;
    this.vortex[0] -= u;
    this.vortexY[0] -= v;
    this.vortex[last] += u;
    this.vortexY[last] += v;
  }
}
