import { InputError } from '../../common/errors.js';
import { bounds, describePoint } from '../../geometry/vector.js';
import type { Mesh, MeshBoundary } from '../mesh.js';
import { guessRoles } from './guess-names.js';
import { linkedSides, nameLinkedSides, pairBoundaries, type OpenSides } from './periodic.js';
import type { Assignment, ImportOptions, ImportedMesh, RawLine, RawMesh } from './raw-mesh.js';
import { boundaryLoops, sideMiddle, splitLoop, type SideIndex } from './topology.js';

const MAX_BOUNDARIES = 1000;

const label = (group: string | number): string =>
  typeof group === 'number' ? `group ${group}` : `"${group}"`;

function count<T>(items: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Finds the open side under each line element. Of two groups, the smaller is the one meant. */
function tagSides(
  mesh: Mesh,
  index: SideIndex,
  lines: readonly RawLine[],
  warnings: string[],
): OpenSides {
  const sizes = count(lines.map((line) => line.group));
  const groups = new Map<number, string | number>();
  const curves = new Map<number, number>();
  const notes = new Set<string>();
  for (const { from, to, group, curve } of lines) {
    const sides = from < 0 || to < 0 ? [] : [index.find(from, to), index.find(to, from)];
    const found = sides.filter((side) => side !== undefined);
    if (found.length === 1 && curve !== undefined) curves.set(found[0], curve);
    if (group === undefined) continue;
    if (found.length !== 1) {
      const where = found.length === 2 ? 'inside the mesh' : 'on no cell';
      notes.add(`Edges of ${label(group)} lie ${where}, so they are not a boundary.`);
      continue;
    }
    const rival = groups.get(found[0]) ?? group;
    const smaller = (sizes.get(group) ?? 0) < (sizes.get(rival) ?? 0) ? group : rival;
    groups.set(found[0], smaller);
    if (rival !== group) {
      notes.add(`Edges in both ${label(rival)} and ${label(group)} went to ${label(smaller)}.`);
    }
  }
  warnings.push(...[...notes].slice(0, 20));
  return { mesh, all: index.open(), groups, curves };
}

function assignByHand({ mesh, all, groups }: OpenSides, assignments: readonly Assignment[]): void {
  assignments.forEach(({ name, from, to }, k) => {
    const { min, max, diagonal } = bounds([from, to]);
    const slack = 1e-6 * diagonal;
    const inside = all.filter((side) =>
      sideMiddle(mesh, side).every((x, axis) => x >= min[axis] - slack && x <= max[axis] + slack),
    );
    if (inside.length === 0) {
      throw new InputError(
        `No boundary edge lies between ${describePoint(from)} and ${describePoint(to)}.`,
        'Give a rectangle that holds the middles of the edges.',
        { key: `geometry.assign.${k}` },
      );
    }
    for (const side of inside) groups.set(side, name);
  });
}

/** Every open side's name. A group with only a number gets one like `farfield-4`. */
function finalNames(open: OpenSides, loops: number[][], warnings: string[]): Map<number, string> {
  const { mesh, all, groups } = open;
  const roles = guessRoles(mesh, loops);
  const members = new Map<number, string[]>();
  for (const [side, group] of groups) {
    if (typeof group === 'string') continue;
    if (!members.has(group)) members.set(group, []);
    members.get(group)?.push((roles.get(side) ?? '').replace(/\d+$/, ''));
  }
  const numbered = new Map<number, string>();
  for (const [group, votes] of members) {
    const tally = [...count(votes)].sort((a, b) => b[1] - a[1]);
    const sidesOnly = tally.every(([role]) => ['wall', 'lower', 'upper'].includes(role));
    numbered.set(group, `${tally.length > 1 && sidesOnly ? 'wall' : tally[0][0]}-${group}`);
  }
  const taken = new Set(groups.values());
  const guessed = new Set<string>();
  const names = all.map((side): [number, string] => {
    const group = groups.get(side);
    if (typeof group === 'string') return [side, group];
    const role = roles.get(side) ?? 'wall';
    const name = numbered.get(group ?? NaN) ?? (taken.has(role) ? `${role}-unnamed` : role);
    guessed.add(name);
    return [side, name];
  });
  if (guessed.size > 0) {
    warnings.push(
      `Boundaries without names were named by where they lie: ${[...guessed].sort().join(', ')}. ` +
        'Check their types, or name parts of them with geometry.assign.',
    );
  }
  return new Map(names);
}

function gather(loops: number[][], names: ReadonlyMap<number, string>): Map<string, number[]> {
  const boundaries = new Map<string, number[]>();
  for (const loop of loops) {
    for (const side of splitLoop(loop, (a, b) => names.get(a) !== names.get(b)).flat()) {
      const name = names.get(side) ?? '';
      if (!boundaries.has(name)) boundaries.set(name, []);
      boundaries.get(name)?.push(side);
    }
  }
  return boundaries;
}

/** Names and orders the open sides of `mesh`, and pairs the periodic ones. */
export function addBoundaries(
  mesh: Mesh,
  index: SideIndex,
  { lines, links }: Pick<RawMesh, 'lines' | 'links'>,
  options: ImportOptions & { readonly file: string },
): ImportedMesh {
  const warnings: string[] = [];
  const open = tagSides(mesh, index, lines, warnings);
  const loops = boundaryLoops(mesh, index);
  if (Math.max(loops.length, links.length, new Set(open.groups.values()).size) > MAX_BOUNDARIES) {
    throw new InputError(
      `The mesh has more than ${MAX_BOUNDARIES} separate boundaries.`,
      'Check that neighbouring cells share their nodes.',
      { file: options.file },
    );
  }
  const joins = options.periodic ?? true;
  const pairings = joins ? linkedSides(open, links) : [];
  nameLinkedSides(open, pairings);
  assignByHand(open, options.assign ?? []);
  const names = finalNames(open, loops, warnings);
  const sides = gather(loops, names);
  const nameOf = (half: number[]): string => names.get(half[0]) ?? '';
  const linked = pairings.map(({ from, to }) => [nameOf(from), nameOf(to)] as const);
  const { periodic, rotational, single } = pairBoundaries(mesh, joins ? sides : new Map(), linked);
  for (const name of single) warnings.push(`"${name}" has no boundary that is a copy of it.`);
  const boundaries = [...sides].map(([name, own]): MeshBoundary => ({
    name,
    edges: Int32Array.from(own.flatMap((side) => [side >> 2, side & 3])),
  }));
  return { mesh: { ...mesh, boundaries, periodic }, warnings, rotational };
}
