// Baumann and Oden's point-implicit iteration, cell by cell: it keeps no more than each cell's own block.
import { addVectorProduct } from './dense';
import { SIDE, cellAt, isInnerSide } from './dg-cells';
import { cellLargest, cellResidual } from './dg-cell-values';
import { assembleRow } from './dg-jacobian';
import { keep, touch } from './fetch';
import { invert } from './invert';
import { Cell, Matrix, Side, Space, Sweep } from './layouts';
import { address, at, clear, double, padded, setDouble, word } from './memory';

/** Parts of the scratch, past those that a residual and a block's assembly take. */
const UPDATE: usize = 7 << 20;
const RESIDUAL: usize = UPDATE + 16384;
const SOLVED: usize = RESIDUAL + 16384;
/** The change is not linear in the step, so a shortened one is measured again. */
const SHORTENINGS = 3;
const LEAST_CALMING = 0.3;

/**
 * Aitken's factor on an update that turns back on the last one, which it then replaces. A block that serves several
 * sweeps overshoots where the viscosity changes steeply, and that cell would ring for ever.
 */
function calming(update: usize, last: usize, size: i32): f64 {
  let along: f64 = 0;
  let squared: f64 = 0;
  for (let k = 0; k < size; k++) {
    const before = <f64>load<f32>(at<f32>(last, k));
    const now = load<f32>(at<f32>(update, k));
    along += before * <f64>now;
    squared += before * before;
    store<f32>(at<f32>(last, k), now);
  }
  return along < 0 ? max(LEAST_CALMING, squared / (squared - along)) : 1;
}

/** All that a cell's residual reads. */
function touchCell(space: Space, cell: Cell, state: usize): i32 {
  const mode = <usize>(8 * space.variables);
  const last = changetype<Side>(cell.endSide - SIDE);
  let seen = touch(at<f64>(state, cell.offset), cell.table.modes * mode);
  for (let next = cell.firstSide; isInnerSide(cell, next); next += SIDE) {
    const side = changetype<Side>(next);
    seen |= touch(at<f64>(state, side.otherOffset), side.other.modes * mode);
  }
  return seen | touch(cell.data, last.data + last.own.points * last.dataBytes - cell.data);
}

function renewBlock(sweep: Sweep, blocks: Matrix, index: i32, state: usize, scratch: usize): void {
  const size = word(blocks.sizes, index);
  const block = address(blocks.blocks, index);
  assembleRow<f32>(sweep.space, index, blocks, 0, state, scratch);
  for (let k = 0; k < size; k++) {
    const entry = at<f32>(block, k * padded(size) + k);
    store<f32>(entry, load<f32>(entry) + <f32>double(sweep.inertia, index));
  }
  invert<f32>(block, size, scratch);
  store<u8>(sweep.ready + index, 1);
}

/** Two groups may mark the same cell at once, but both store the same byte. */
function markNeighbours(sweep: Sweep, cell: Cell): void {
  for (let next = cell.firstSide; isInnerSide(cell, next); next += SIDE)
    store<u8>(sweep.due + changetype<Side>(next).otherCell, 1);
}

function relaxCell(sweep: Sweep, blocks: Matrix, index: i32, state: usize, scratch: usize): void {
  const space = sweep.space;
  const cell = cellAt(space, index);
  const size = word(blocks.sizes, index);
  const own = at<f64>(state, cell.offset);
  const update = scratch + UPDATE;
  const solved = scratch + SOLVED;
  keep(touchCell(space, cell, state), scratch);
  cellResidual(space, index, state, update, scratch);
  let squares: f64 = 0;
  for (let k = 0; k < size; k++) squares += double(update, k) * double(update, k);
  if (sqrt(squares) * double(sweep.weights, index) <= double(sweep.limits, 1)) {
    store<u8>(sweep.due + index, 0);
    return;
  }
  markNeighbours(sweep, cell);
  const inverse = address(blocks.blocks, index);
  const last = at<f32>(sweep.lastUpdates, cell.offset);
  keep(touch(inverse, 4 * size * padded(size)) | touch(last, 4 * size), scratch);
  if (!load<u8>(sweep.ready + index)) renewBlock(sweep, blocks, index, state, scratch);
  for (let k = 0; k < size; k++) store<f32>(at<f32>(scratch + RESIDUAL, k), <f32>double(update, k));
  clear(solved, 4 * padded(size));
  addVectorProduct<f32>(solved, inverse, scratch + RESIDUAL, padded(size), size, true);
  const share = calming(solved, last, size);
  for (let k = 0; k < size; k++) setDouble(update, k, share * <f64>load<f32>(at<f32>(solved, k)));
  const allowed = double(sweep.limits, 0);
  for (let pass = 0; pass < SHORTENINGS; pass++) {
    const change = cellLargest(space, index, sweep.change, own, update, scratch);
    if (change <= 1.05 * allowed) {
      for (let k = 0; k < size; k++) setDouble(own, k, double(own, k) + double(update, k));
      return;
    }
    for (let k = 0; k < size; k++) setDouble(update, k, (double(update, k) * allowed) / change);
    store<u8>(sweep.clipped + index, 1);
  }
}

/** One sweep through those of a group's cells that are due. Each sees the ones before it as they now are. */
export function dgRelax(
  group: i32,
  scratch: usize,
  sweep: Sweep,
  blocks: Matrix,
  state: usize,
  isBackward: bool,
): void {
  const first = word(sweep.groups, group);
  const end = word(sweep.groups, group + 1);
  for (let step = first; step < end; step++) {
    const index = word(sweep.order, isBackward ? first + end - 1 - step : step);
    if (load<u8>(sweep.due + index)) relaxCell(sweep, blocks, index, state, scratch);
  }
}
