import { bounds } from '../../geometry/vector.js';
import { boundarySides, type Mesh } from '../mesh.js';
import { sideEndPoints } from './cells.js';
import { loopShapes } from './guess-names.js';
import { SideIndex, boundaryLoops, sideVector } from './topology.js';

/** Where a boundary lies, for a stream along +x. */
export interface BoundaryPlace {
  /** All of it is on closed loops inside the mesh. */
  readonly isBody: boolean;
  /** All of it is several body lengths from the bodies. */
  readonly isFar: boolean;
  /** It is one straight line along x, as the ground or a tunnel's wall is. */
  readonly isLevel: boolean;
  /** It stands across the stream both ahead and behind. */
  readonly surrounds: boolean;
  /** It faces the stream squarely, and reaches this end of the mesh. */
  readonly end?: 'upstream' | 'downstream';
}

export type BoundaryPlaces = Readonly<Record<string, BoundaryPlace>>;

/** The share of the mesh's length within which a boundary reaches an end. */
const END_MARGIN = 0.01;
/** The share of its length that the end of a passage shows to the stream: a half circle shows 0.64. */
const FACING = 0.6;
const known = new WeakMap<Mesh, BoundaryPlaces>();

function findPlaces(mesh: Mesh): BoundaryPlaces {
  const loops = boundaryLoops(mesh, new SideIndex(mesh));
  const { polygons, isHole, isFar } = loopShapes(mesh, loops);
  const onBodies = new Set(loops.filter((_, k) => isHole[k]).flat());
  const { min, max } = bounds(polygons.flat());
  const margin = END_MARGIN * (max[0] - min[0]);
  const places = mesh.boundaries.map((boundary): [string, BoundaryPlace] => {
    const sides = boundarySides(boundary);
    const outer = sides.filter((side) => !onBodies.has(side));
    let [length, ahead, behind] = [0, 0, 0];
    for (const side of outer) {
      const [dx, dy] = sideVector(mesh, side);
      length += Math.hypot(dx, dy);
      // With the fluid on the left, a side that runs down lies ahead of it.
      if (dy < 0) ahead -= dy;
      else behind += dy;
    }
    const points = sides.flatMap((side) => sideEndPoints(mesh, side));
    const box = bounds(points);
    const isUpstream = ahead > FACING * length && box.min[0] < min[0] + margin;
    const isDownstream = behind > FACING * length && box.max[0] > max[0] - margin;
    const place: BoundaryPlace = {
      isBody: outer.length === 0,
      isFar: points.every(isFar),
      isLevel: ahead + behind < 1e-6 * length,
      surrounds: outer.length === sides.length && Math.min(ahead, behind) > 0.9 * (max[1] - min[1]),
      end: isUpstream ? 'upstream' : isDownstream ? 'downstream' : undefined,
    };
    return [boundary.name, place];
  });
  return Object.fromEntries(places);
}

export function boundaryPlaces(mesh: Mesh): BoundaryPlaces {
  const places = known.get(mesh) ?? findPlaces(mesh);
  known.set(mesh, places);
  return places;
}
