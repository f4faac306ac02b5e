import { resolve } from 'node:path';
import { InputError } from '../common/errors.js';
import type { Vec2 } from '../element/shape.js';
import type { PressureCurve } from '../field/design.js';
import type { BoundaryTrace, FlowScales } from '../field/solution.js';
import { meaningOf, quantityOf } from '../formats/column-meaning.js';
import { readInputText } from '../formats/read-file.js';
import { readTable } from '../formats/table.js';
import { clamp } from '../geometry/vector.js';
import { wallDistribution } from '../post/walls.js';
import type { DesignCase } from '../schema/design.js';
import { zeros } from './algebra.js';

/** Points in order round a section, either way. Without heights, the upper side comes first. */
export interface WallPressure {
  readonly x: ArrayLike<number>;
  readonly y?: ArrayLike<number>;
  readonly cp: ArrayLike<number>;
}

const KEY = 'design.pressure';
/** Where pressures are compared, on each side. The very ends are left out: they tell of the mesh. */
const PLACES = zeros(60).map((_, k) => Math.sin(0.045 + (1.425 * k) / 59) ** 2);
const FEWEST_ON_A_SIDE = 5;
/** In chords: one way round is 2, and two sides that both start at the nose are 3. */
const MOST_TRAVEL = 3.5;

const travelOf = ({ x }: WallPressure): number =>
  Array.from(x).reduce((sum, place, k) => sum + Math.abs(place - (x[k - 1] ?? place)), 0);

/** The indices of the upper and the lower side, each in the order of x. */
function sidesOf({ x, y }: WallPressure): number[][] {
  const all = Array.from(x, (_, k) => k);
  const nose = all.reduce((a, b) => (x[b] < x[a] ? b : a));
  const tail = all.reduce((a, b) => (x[b] > x[a] ? b : a));
  const [from, to] = [Math.min(nose, tail), Math.max(nose, tail)];
  const arcs = [all.slice(from, to + 1), [...all.slice(to), ...all.slice(0, from + 1)]].map((arc) =>
    arc.sort((a, b) => x[a] - x[b]),
  );
  const areaUnder = (arc: readonly number[]): number =>
    arc.slice(1).reduce((sum, k, j) => sum + (y![k] + y![arc[j]]) * (x[k] - x[arc[j]]), 0);
  const isFirstUpper = y ? areaUnder(arcs[0]) > areaUnder(arcs[1]) : to < all.length - 1;
  return isFirstUpper ? arcs : arcs.reverse();
}

/** At fixed places, so that any two walls compare. */
export function pressureCurve(wall: WallPressure): PressureCurve {
  const root = (k: number): number => Math.sqrt(Math.max(0, wall.x[k]));
  const [upper, lower] = sidesOf(wall).map((side) =>
    PLACES.map((x): Vec2 => {
      const ahead = side.findLastIndex((k) => wall.x[k] <= x);
      const [a, b] = side.slice(clamp(ahead, 0, side.length - 2));
      const share = clamp((Math.sqrt(x) - root(a)) / (root(b) - root(a)) || 0, 0, 1);
      return [x, wall.cp[a] + share * (wall.cp[b] - wall.cp[a])];
    }),
  );
  return [...upper.reverse(), ...lower];
}

export function wallPressureOf(
  traces: readonly BoundaryTrace[],
  scales: FlowScales,
): PressureCurve {
  const wall = traces.find(({ type }) => type === 'wall')!;
  return pressureCurve(wallDistribution(wall, scales));
}

function readPressure(file: string): WallPressure {
  const { columns, rows } = readTable(readInputText(file, KEY), file);
  const isBare = columns.every((heading) => /^column \d+$/.test(heading)) && columns.length <= 3;
  const bare = columns.length === 2 ? ['x', 'cp'] : ['x', 'y', 'cp'];
  const names = isBare ? bare : columns.map(quantityOf);
  const [x, y, cp] = ['x', 'y', 'cp'].map((name) => names.indexOf(name));
  if (x < 0 || cp < 0) {
    throw new InputError(
      `This file has no column ${x < 0 ? 'x' : 'cp'}.`,
      'Give the columns x, y and cp, as in the wall file of a run.',
      { file },
    );
  }
  const whole = rows.filter((row) => Number.isFinite(row[x] + row[cp] + (row[y] ?? 0)));
  const column = (k: number): number[] =>
    whole.map((row) => row[k]).map(meaningOf(columns[k]).convert);
  return { x: column(x), cp: column(cp), ...(y >= 0 && { y: column(y) }) };
}

/** The pressure that a case asks for. */
export function targetPressure(
  given: NonNullable<DesignCase['pressure']>,
  directory: string,
): PressureCurve {
  const wall =
    typeof given === 'string'
      ? readPressure(resolve(directory, given))
      : { x: given.map(([x]) => x), cp: given.map(([, cp]) => cp) };
  const spans = (side: readonly number[]): boolean =>
    side.length >= FEWEST_ON_A_SIDE &&
    Math.abs(wall.x[side[0]]) < 0.05 &&
    Math.abs(wall.x[side.at(-1)!] - 1) < 0.1;
  if (wall.x.length === 0 || !sidesOf(wall).every(spans)) {
    throw new InputError(
      'This pressure does not go round a whole section.',
      `Give at least ${FEWEST_ON_A_SIDE} points on each side, in order along the wall, with x from 0 at the nose to 1 at the tail.`,
      { key: KEY },
    );
  }
  if (travelOf(wall) > MOST_TRAVEL) {
    throw new InputError(
      'This pressure goes round the section more than once, or its points are out of order.',
      'Give the points of one flow, in order along the wall.',
      { key: KEY },
    );
  }
  return pressureCurve(wall);
}
