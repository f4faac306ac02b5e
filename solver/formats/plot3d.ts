import { QUADRILATERAL } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import { assembleMesh } from '../mesh/import/assemble.js';
import {
  MAX_CELLS,
  type ImportOptions,
  type ImportedMesh,
  type RawCell,
  type RawMesh,
} from '../mesh/import/raw-mesh.js';
import { Scanner } from './scanner.js';
import { parseNumber } from './text-rows.js';

/** A Plot3D file does not say how it is laid out: only one reading fits its length. */
interface Layout {
  /** The node counts of each block, two or three. */
  readonly blocks: readonly (readonly number[])[];
  /** How many whole numbers the header has. */
  readonly header: number;
  readonly nodes: number;
  readonly dimension: number;
  /** Whether each block's coordinates are followed by an IBLANK array. */
  readonly blanked: boolean;
}

const MAX_BLOCKS = 1000;
const MAX_VALUES = 8 * MAX_CELLS;
const product = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b, 1);

function layouts(head: readonly number[]): Layout[] {
  const found: Layout[] = [];
  for (const blanked of [false, true]) {
    for (const start of [1, 0]) {
      for (const dimension of [2, 3]) {
        const count = start ? head[0] : 1;
        const header = start + count * dimension;
        const isCount = (value: number): boolean => Number.isInteger(value) && value > 0;
        if (!(header <= head.length) || !isCount(count) || !head.slice(0, header).every(isCount))
          continue;
        const blocks = Array.from({ length: count }, (_, k) =>
          head.slice(start + k * dimension, start + (k + 1) * dimension),
        );
        const nodes = blocks.reduce((sum, sizes) => sum + product(sizes), 0);
        found.push({ blocks, header, nodes, dimension, blanked });
      }
    }
  }
  return found;
}

function misfit(file: string, guess?: Layout): InputError {
  const tooMany = guess !== undefined && guess.nodes > MAX_CELLS;
  const claim = guess ? ` Its header claims ${guess.nodes.toLocaleString('en')} nodes.` : '';
  return new InputError(
    `The length of this file fits no layout of a Plot3D grid.${claim}`,
    tooMany
      ? `The limit is ${MAX_CELLS.toLocaleString('en')} cells.`
      : 'It may have been cut short. Give the block sizes, then all x and all y of each block.',
    { file },
  );
}

function readText(scan: Scanner): [Layout, () => number] {
  const values: number[] = [];
  for (let word = scan.word(); word !== ''; word = scan.word()) {
    // Fortran's list output writes three equal values as 3*0.5.
    const star = word.indexOf('*');
    const repeats = star < 0 ? 1 : parseNumber(word.slice(0, star));
    const value = parseNumber(word.slice(star + 1));
    if (Number.isNaN(value + repeats)) scan.unexpected(word, 'a number');
    if (values.length + repeats > MAX_VALUES) {
      scan.fail(`The grid is past the limit of ${MAX_CELLS} cells.`, 'Give a coarser one.');
    }
    for (let k = 0; k < repeats; k++) values.push(value);
  }
  const candidates = layouts(values.slice(0, 1 + 3 * MAX_BLOCKS));
  const layout = candidates.find(
    (one) => one.header + one.nodes * (one.dimension + Number(one.blanked)) === values.length,
  );
  if (!layout) throw misfit(scan.file, candidates.at(0));
  let next = layout.header;
  return [layout, () => values[next++]];
}

/** The contents of Fortran's records, each of which lies between two copies of its length. */
function withoutRecordMarks(view: DataView, littleEndian: boolean): DataView {
  const bytes = new Uint8Array(view.byteLength);
  let filled = 0;
  for (let at = 0; at < view.byteLength;) {
    const length = at + 8 <= view.byteLength ? view.getUint32(at, littleEndian) : Infinity;
    const end = at + 4 + length;
    if (end + 4 > view.byteLength || view.getUint32(end, littleEndian) !== length) return view;
    bytes.set(new Uint8Array(view.buffer, view.byteOffset + at + 4, length), filled);
    filled += length;
    at = end + 4;
  }
  return new DataView(bytes.buffer, 0, filled);
}

function readBinary(bytes: Uint8Array, file: string): [Layout, (whole?: boolean) => number] {
  for (const little of [true, false]) {
    const whole = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const view = withoutRecordMarks(whole, little);
    const length = Math.min(1 + 3 * MAX_BLOCKS, view.byteLength >> 2);
    for (const layout of layouts(Array.from({ length }, (_, k) => view.getInt32(4 * k, little)))) {
      const perNode = (view.byteLength - 4 * layout.header) / layout.nodes;
      const width = (perNode - 4 * Number(layout.blanked)) / layout.dimension;
      if (width !== 4 && width !== 8) continue;
      let at = 4 * layout.header;
      const next = (isInteger = false): number => {
        const start = at;
        at += isInteger ? 4 : width;
        if (isInteger) return view.getInt32(start, little);
        return width === 4 ? view.getFloat32(start, little) : view.getFloat64(start, little);
      };
      return [layout, next];
    }
  }
  throw misfit(file);
}

function gridCells(layout: Layout, next: (isInteger?: boolean) => number, file: string): RawMesh {
  const refuse = (problem: string, cure: string): never => {
    throw new InputError(problem, cure, { file });
  };
  const coordinates: number[] = [];
  const cells: RawCell[] = [];
  for (const sizes of layout.blocks) {
    const [ni, nj, ...more] = sizes.filter((size) => size > 1);
    const described = `A block has ${sizes.join(' x ')} nodes`;
    if (more.length > 0) refuse(`${described}: this is a 3D grid.`, 'Give one plane of it.');
    if (!nj) refuse(`${described}, which make no cells.`, 'Give at least two each way.');
    if (cells.length + (ni - 1) * (nj - 1) > MAX_CELLS) {
      refuse(`The grid is past the limit of ${MAX_CELLS} cells.`, 'Give a coarser one.');
    }
    const first = coordinates.length / 3;
    for (let k = 0; k < 3 * ni * nj; k++) coordinates.push(0);
    for (let axis = 0; axis < layout.dimension; axis++) {
      for (let k = 0; k < ni * nj; k++) coordinates[3 * (first + k) + axis] = next();
    }
    for (let k = 0; k < ni * nj; k++) {
      if (layout.blanked && next(true) === 0) {
        refuse(
          'The grid has blanked nodes, as overset grids do.',
          'Give blocks that meet node to node.',
        );
      }
      if (k % ni === ni - 1 || k >= ni * (nj - 1)) continue;
      const nodes = [k, k + 1, k + 1 + ni, k + ni].map((node) => first + node);
      cells.push({ shape: QUADRILATERAL, order: 1, nodes });
    }
  }
  return { coordinates, cells, lines: [], links: [] };
}

/** Reads a plane Plot3D grid of one block or several, text or binary; `file` is for messages. */
export function parsePlot3d(
  bytes: Uint8Array,
  file: string,
  options?: ImportOptions,
): ImportedMesh {
  // The first count is small, so a binary file starts with two zero bytes side by side.
  const isBinary = [0, 2].some((k) => bytes[k] === 0 && bytes[k + 1] === 0);
  const [layout, next] = isBinary ? readBinary(bytes, file) : readText(new Scanner(bytes, file));
  return assembleMesh(gridCells(layout, next, file), file, options);
}
