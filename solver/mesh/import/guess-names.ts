import type { Vec2 } from '../../element/shape.js';
import { DEGREE, add, bounds, distance, mix, signedArea } from '../../geometry/vector.js';
import type { Mesh } from '../mesh.js';
import { sideEndPoints } from './cells.js';
import { sideVector, splitLoop, turnBetween } from './topology.js';

const CORNER = 40 * DEGREE;
/** An outer boundary this many body lengths from the body is a far field, not a channel. */
const FAR = 3;

/** What a stretch of the outer boundary is, if the flow runs along x. */
function channelRole([dx, dy]: Vec2, x: number, left: number, right: number): string {
  const margin = 0.1 * (right - left);
  if (Math.hypot(dx, dy) < 1e-9 * margin) return 'wall';
  if (-dy > Math.abs(dx) && x < left + margin) return 'inlet';
  if (dy > Math.abs(dx) && x > right - margin) return 'outlet';
  if (Math.abs(dx) < 1e-6 * Math.abs(dy)) return 'wall';
  return dx > 0 ? 'lower' : 'upper';
}

/** What a mesh's loops of open sides enclose. The holes are its bodies. */
export function loopShapes(
  mesh: Mesh,
  loops: readonly number[][],
): { polygons: Vec2[][]; isHole: boolean[]; isFar: (point: Vec2) => boolean } {
  const polygons = loops.map((loop) => loop.map((side) => sideEndPoints(mesh, side)[0]));
  const isHole = polygons.map(
    (polygon) => signedArea(polygon) < 1e-12 * bounds(polygon).diagonal ** 2,
  );
  const body = bounds(polygons.filter((_, k) => isHole[k]).flat());
  const centre = mix(body.min, body.max, 0.5);
  const bodyLength = Math.max(body.max[0] - body.min[0], body.max[1] - body.min[1]);
  const isFar = (point: Vec2): boolean =>
    isHole.includes(true) && distance(point, centre) > FAR * bodyLength;
  return { polygons, isHole, isFar };
}

/** A name for every open side, from where it lies: the holes are bodies, the flow runs along x. */
export function guessRoles(mesh: Mesh, loops: readonly number[][]): Map<number, string> {
  const { polygons, isHole, isFar } = loopShapes(mesh, loops);
  const holes = isHole.filter(Boolean).length;
  const roles = new Map<number, string>();
  let hole = 0;
  loops.forEach((loop, k) => {
    const name = (sides: readonly number[], role: string): void => {
      for (const side of sides) roles.set(side, role);
    };
    if (isHole[k]) return name(loop, holes > 1 ? `wall${++hole}` : 'wall');
    const runs = splitLoop(loop, (a, b) => Math.abs(turnBetween(mesh, a, b)) > CORNER);
    if (holes > 0 && (polygons[k].every(isFar) || runs.length === 1)) return name(loop, 'farfield');
    const { min, max } = bounds(polygons[k]);
    for (const run of runs) {
      const span = run.reduce<Vec2>((sum, side) => add(sum, sideVector(mesh, side)), [0, 0]);
      const [startX] = sideEndPoints(mesh, run[0])[0];
      const nearestX =
        span[1] < 0 ? Math.min(startX, startX + span[0]) : Math.max(startX, startX + span[0]);
      name(run, channelRole(span, nearestX, min[0], max[0]));
    }
  });
  return roles;
}
