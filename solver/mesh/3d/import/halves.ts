import { sideOfHalf, type Frame } from '../../../geometry/3d/frame.js';
import type { Box } from '../../../geometry/3d/vector.js';
import type { Mesh3 } from '../mesh.js';
import { boundaryPlaces3 } from './places.js';
import type { ImportedMesh3 } from './raw-mesh.js';
import { facetsOf, type Facet } from './skin.js';

const OTHER_AXIS = { y: 'z', z: 'y' } as const;

const bodyFacets = (mesh: Mesh3): Facet[] =>
  mesh.boundaries.flatMap(({ name, faces }) =>
    boundaryPlaces3(mesh)[name].isBody ? facetsOf(mesh, faces) : [],
  );

/** A half wing whose file has the other axis up stands on a floor, and the stream's angle blows into that. */
function floorNotes(mesh: Mesh3, box: Box, { up, metres }: Frame): string[] {
  const isOnFloor = ({ points }: Facet): boolean =>
    points.some(([, y]) => Math.abs(y) < 1e-6 * metres * box.size);
  if (sideOfHalf(box, { up: OTHER_AXIS[up] }) === 0 || !bodyFacets(mesh).some(isOnFloor)) return [];
  return [
    `The body stands on the plane ${up} = 0, and ${up} is taken as up. If that is the plane of symmetry of a half model, set geometry.up: ${OTHER_AXIS[up]}.`,
  ];
}

/**
 * The mesh that `placed` gives for a side of `frameMap`. Span stations count from z = 0 outward, so half a body
 * is brought to z >= 0. A duct is never mirrored. `box` is in the file's coordinates.
 */
export function withHalfPlaced(
  placed: (side: number) => ImportedMesh3,
  box: Box,
  frame: Frame,
): ImportedMesh3 {
  const side = sideOfHalf(box, frame);
  const half = placed(side);
  const isMirrored = side === (frame.up === 'z' ? 1 : -1);
  if (isMirrored && bodyFacets(half.mesh).length === 0) return placed(0);
  const notes =
    side === 0
      ? floorNotes(half.mesh, box, frame)
      : isMirrored && frame.up === 'y'
        ? ['The half model lies at z ≤ 0, and was mirrored to z ≥ 0.']
        : [];
  return { ...half, warnings: [...half.warnings, ...notes] };
}
