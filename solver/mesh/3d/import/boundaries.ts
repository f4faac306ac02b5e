import { InputError } from '../../../common/errors.js';
import { FACES } from '../../../element/3d/shape.js';
import { bounds3, centroid3, pointsOf } from '../../../geometry/3d/vector.js';
import { DEGREE, describePoint } from '../../../geometry/vector.js';
import { NO_FACE, SHARED_THRICE, facesAcross } from '../adjacency.js';
import { SIDES, cellOfFace, cellShape3, type Mesh3, type MeshBoundary3 } from '../mesh.js';
import { placesOf, type BoundaryPlace3 } from './places.js';
import type { RawFace } from './raw-mesh.js';
import { angleBetween, facetsOf, patchesOf, type Facet } from './skin.js';

type Group = RawFace['group'];

const MAX_BOUNDARIES = 1000;
const CORNER = 40 * DEGREE;
const SHARE_NODES = 'Check that neighbouring cells share their nodes and whole faces.';

const label = (group: Group): string =>
  typeof group === 'number' ? `group ${group}` : `"${group}"`;
const keyOf = (corners: readonly number[]): string => corners.toSorted((a, b) => a - b).join();

function openFaces(mesh: Mesh3, file: string): number[] {
  const across = facesAcross(mesh);
  const crowded = across.indexOf(SHARED_THRICE);
  if (crowded >= 0) {
    const place = describePoint(centroid3(facetsOf(mesh, [crowded])[0].points));
    const problem = `More than two cells share a face near ${place}.`;
    throw new InputError(problem, 'Remove the cells that overlap, or mesh again.', { file });
  }
  const open: number[] = [];
  across.forEach((other, face) => {
    if (other === NO_FACE && face % SIDES < FACES[cellShape3(mesh, cellOfFace(face))].length)
      open.push(face);
  });
  return open;
}

/** The group of each open facet. Of two groups, the smaller is the one meant. */
function groupsOf(
  facets: readonly Facet[],
  given: readonly RawFace[],
  warnings: string[],
): Group[] {
  const indices = new Map(facets.map(({ corners }, k) => [keyOf(corners), k]));
  const sizes = new Map<Group, number>();
  for (const { group } of given) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  const groups = facets.map((): Group => undefined);
  const notes = new Set<string>();
  for (const { nodes, group } of given) {
    if (group === undefined) continue;
    const index = indices.get(keyOf(nodes));
    if (index === undefined) {
      notes.add(
        `Faces of ${label(group)} lie inside the mesh or on no cell, so they are not a boundary.`,
      );
      continue;
    }
    const rival = groups[index] ?? group;
    groups[index] = sizes.get(group)! < sizes.get(rival)! ? group : rival;
    if (rival !== group)
      notes.add(
        `Faces in both ${label(rival)} and ${label(group)} went to ${label(groups[index])}.`,
      );
  }
  warnings.push(...[...notes].slice(0, 20));
  return groups;
}

/** Faces without a name that lie on one another are a seam, which would become a wall. */
function checkSeams(mesh: Mesh3, unnamed: readonly Facet[], file: string): void {
  const grain = 1e-10 * bounds3(pointsOf(mesh.nodes)).size;
  const seen = new Set<string>();
  for (const middle of unnamed.map(({ points }) => centroid3(points))) {
    const key = middle.map((value) => Math.round(value / grain)).join();
    if (seen.has(key)) {
      const problem = `Two cells touch near ${describePoint(middle)} without being joined.`;
      throw new InputError(problem, `${SHARE_NODES} In Gmsh, use Coherence.`, { file });
    }
    seen.add(key);
  }
}

function roleOf(place: BoundaryPlace3, hasBody: boolean): string {
  if (place.isBody) return 'body';
  if (hasBody && place.isMidPlane) return 'symmetry';
  if (hasBody && (place.isFar || place.surrounds)) return 'farfield';
  return place.end ? { upstream: 'inlet', downstream: 'outlet' }[place.end] : 'wall';
}

/** Gathers the open faces by the file's names. Those that have none are named by where they lie. */
export function nameBoundaries(
  mesh: Mesh3,
  given: readonly RawFace[],
  file: string,
  warnings: string[],
): MeshBoundary3[] {
  const open = openFaces(mesh, file);
  const facets = facetsOf(mesh, open);
  const groups = groupsOf(facets, given, warnings);
  const unnamed = [...groups.keys()].filter((k) => groups[k] === undefined);
  const loose = unnamed.map((k) => facets[k]);
  checkSeams(mesh, loose, file);
  const tagged = new Map<Group, number[]>();
  groups.forEach((group, k) => {
    if (group !== undefined) (tagged.get(group) ?? tagged.set(group, []).get(group)!).push(k);
  });
  const patches = patchesOf(loose, (a, b) => angleBetween(loose[a], loose[b]) < CORNER);
  const parts = [...tagged.values(), ...patches.map((patch) => patch.map((k) => unnamed[k]))];
  if (parts.length > MAX_BOUNDARIES) {
    const problem = `The mesh has more than ${MAX_BOUNDARIES} separate boundaries.`;
    throw new InputError(problem, SHARE_NODES, { file });
  }
  const isNamed = groups.every((group) => typeof group === 'string');
  const places = isNamed ? [] : placesOf(parts.map((part) => part.map((k) => facets[k])));
  const hasBody = places.some(({ isBody }) => isBody);
  const guessed = new Set<string>();
  const boundaries = new Map<string, number[]>();
  parts.forEach((part, k) => {
    let name = groups[part[0]];
    if (typeof name !== 'string') {
      const role = roleOf(places[k], hasBody);
      const suffix = name ?? (tagged.has(role) ? 'unnamed' : undefined);
      guessed.add((name = suffix === undefined ? role : `${role}-${suffix}`));
    }
    boundaries.set(name, (boundaries.get(name) ?? []).concat(part.map((index) => open[index])));
  });
  if (guessed.size > 0) {
    warnings.push(
      `Boundaries without names were named by where they lie: ${[...guessed].sort().join(', ')}. Check their types.`,
    );
  }
  return [...boundaries].map(([name, faces]) => ({ name, faces: Int32Array.from(faces) }));
}
