import type { Mesh } from '../mesh.js';
import type { ImportOptions, RawLine } from './raw-mesh.js';
import { boundaryLoops, coincidentSides, type SideIndex } from './topology.js';

/** Two named faces that lie on each other, with fluid on both sides. */
interface Slit {
  readonly names: readonly (string | number)[];
  readonly sides: readonly number[];
  /** The boundary folds back on itself there, as round the edge of a plate. */
  readonly hasFreeEnd: boolean;
}

/** The group of each open side that the file puts in one. */
export function namedSides(
  index: SideIndex,
  lines: readonly RawLine[],
): Map<number, string | number> {
  const groups = new Map<number, string | number>();
  for (const { from, to, group } of lines) {
    const [side, other] = [index.find(from, to), index.find(to, from)].filter(
      (found) => found !== undefined,
    );
    if (group !== undefined && side !== undefined && other === undefined) groups.set(side, group);
  }
  return groups;
}

/** The slits of a mesh, by their names. */
export function findSlits(mesh: Mesh, index: SideIndex, lines: readonly RawLine[]): Slit[] {
  const groups = namedSides(index, lines);
  const pairs = coincidentSides(mesh, index.open());
  if (pairs.length === 0) return [];
  const next = new Map(
    boundaryLoops(mesh, index).flatMap((loop) =>
      loop.map((side, k) => [side, loop[(k + 1) % loop.length]]),
    ),
  );
  const slits = new Map<
    string,
    { names: (string | number)[]; sides: number[]; hasFreeEnd: boolean }
  >();
  for (const [a, b] of pairs) {
    const names = [...new Set([groups.get(a), groups.get(b)])]
      .filter((name) => name !== undefined)
      .sort();
    const slit = slits.get(names.join('\n')) ?? { names, sides: [], hasFreeEnd: false };
    slit.sides.push(a);
    slit.hasFreeEnd ||= next.get(a) === b;
    slits.set(names.join('\n'), slit);
  }
  return [...slits.values()];
}

/**
 * A slit with a free end is a thin plate. One that runs from boundary to boundary is where the mesh
 * was cut open, along a wake, at a seam or between blocks, unless its name or the case says otherwise.
 */
export function isCut({ names, hasFreeEnd }: Slit, { typed = [] }: ImportOptions): boolean {
  const isMeant = (name: string | number): boolean =>
    typeof name === 'number'
      ? typed.some((given) => new RegExp(`^[a-z]+-${name}$`).test(given))
      : typed.includes(name) || /wall/i.test(name);
  return !hasFreeEnd && !names.some(isMeant);
}

export function describeSlit({ names }: Slit, isJoined: boolean): string {
  const list = names
    .map((name) => (typeof name === 'number' ? `group ${name}` : `"${name}"`))
    .join(' and ');
  return isJoined
    ? `The two faces of ${list} lie on each other, and were joined as a wake cut or a seam. For a thin plate, give it the type wall under boundaries.`
    : `The two faces of ${list} lie on each other, and were kept apart as a plate of no thickness.`;
}
