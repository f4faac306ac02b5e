import { product } from './dense';
import {
  INPUTS,
  OUTPUTS,
  SIDE,
  SUMS,
  WEIGHTED,
  batchEnd,
  cellAt,
  integrate,
  isInnerSide,
  prepareSides,
  prepareVolume,
  storeModes,
} from './dg-cells';
import { keepCoupling } from './face-coupling';
import { keepCoupling3 } from './face3-coupling';
import { Cell, Form, Matrix, Side, Space, Table } from './layouts';
import { address, at, clear, evaluate, multiplyAdd, padded, word } from './memory';
import { addExpanded } from './trace-blocks';
import { halfTrace, integrateCoupling, traceCouplingOf } from './trace-coupling';
import { transposeInto } from './transpose';

/** Room in the scratch for a block. */
const BLOCK: usize = 1 << 18;

/** A derivative's run: the variables, rounded up to whole vectors of T. */
// @inline
function runBytes<T>(space: Space): usize {
  return (<usize>space.variables * sizeof<T>() + 15) & ~15;
}

// @inline
function basisOf<T>(table: Table): usize {
  return sizeof<T>() === 4 ? table.singles : table.doubles;
}

/**
 * One block column: each test function times the derivative's runs. A run that is not whole vectors
 * spills zeros onto the next mode, so the order of the stores matters.
 */
// @inline
function weighColumn<T>(
  tests: i32,
  column: usize,
  runs: usize,
  run: usize,
  basis: usize,
  row: usize,
  step: usize,
): void {
  for (let part = <isize>run - 16; part >= 0; part -= 16) {
    const first = v128.load(runs + part);
    const second = tests > 1 ? v128.load(runs + run + part) : first;
    const third = tests > 2 ? v128.load(runs + 2 * run + part) : first;
    let to = column + part;
    for (let from = basis, end = basis + row; from < end; from += sizeof<T>(), to += step) {
      let sum = v128.mul<T>(first, v128.load_splat<T>(from));
      if (tests > 1) sum = multiplyAdd<T>(sum, second, v128.load_splat<T>(from + row));
      if (tests > 2) sum = multiplyAdd<T>(sum, third, v128.load_splat<T>(from + 2 * row));
      v128.store(to, sum);
    }
  }
}

/** Adds the integral of test times derivative times trial to a block, as one dense product. */
function contract<T>(
  space: Space,
  form: Form,
  test: Table,
  trial: Table,
  derivatives: usize,
  pointBytes: usize,
  block: usize,
  weighted: usize,
): void {
  const run = runBytes<T>(space);
  const step = <usize>space.variables * sizeof<T>();
  const row = <usize>test.modes * sizeof<T>();
  const tests = form.endTest - form.firstTest;
  const columnBytes = <usize>padded(test.modes * space.variables) * sizeof<T>();
  const hasPadding = (space.variables & 3) !== 0;
  let column = weighted;
  for (let point = 0; point < test.points; point++) {
    const basis = basisOf<T>(test) + (test.rows * point + form.firstTest) * row;
    let runs = derivatives + point * pointBytes;
    for (
      let k = form.trial * space.variables;
      k > 0;
      k--, runs += tests * run, column += columnBytes
    ) {
      if (hasPadding) clear(column + columnBytes - 4 * sizeof<T>(), 4 * sizeof<T>());
      if (tests === 1) weighColumn<T>(1, column, runs, run, basis, row, step);
      else if (tests === 2) weighColumn<T>(2, column, runs, run, basis, row, step);
      else weighColumn<T>(3, column, runs, run, basis, row, step);
    }
  }
  const modeBytes = columnBytes * space.variables;
  const down = <usize>trial.modes * sizeof<T>() * (form.trial === 1 ? trial.rows : 1);
  product<T>(
    1,
    block,
    modeBytes,
    weighted,
    modeBytes,
    basisOf<T>(trial),
    down,
    sizeof<T>(),
    modeBytes,
    trial.modes,
    test.points * form.trial,
  );
}

function integrateKernel(
  space: Space,
  cell: Cell,
  slot: u32,
  firstTest: i32,
  scratch: usize,
  target: usize,
): void {
  const bytes = <usize>((cell.table.rows - firstTest) * space.width * 8);
  clear(scratch + SUMS, cell.table.modes * space.width * 8);
  evaluate(slot, scratch + INPUTS, cell.data, scratch + OUTPUTS, cell.table.points);
  integrate(
    space,
    cell.table,
    firstTest,
    cell.table.rows,
    scratch + OUTPUTS,
    bytes,
    scratch + SUMS,
  );
  storeModes(space, cell.table.modes, scratch + SUMS, target);
}

/** The sensor is one number for the whole cell, so its part of the Jacobian has rank one. */
function addSensorTerm<T>(space: Space, cell: Cell, block: usize, scratch: usize): void {
  const size = cell.table.modes * space.variables;
  const response = scratch + WEIGHTED;
  const slope = at<f64>(response, padded(size));
  integrateKernel(space, cell, space.shockSlope, space.shock.firstTest, scratch, response);
  integrateKernel(space, cell, space.sensorSlope, 0, scratch, slope);
  for (let j = 0; j < size; j++) {
    const factor = load<f64>(at<f64>(slope, j));
    for (let i = 0; i < size; i++) {
      const entry = at<T>(block, j * padded(size) + i);
      store<T>(entry, load<T>(entry) + <T>(factor * load<f64>(at<f64>(response, i))));
    }
  }
}

/** The derivatives at one point by one cell's inputs. */
// @inline
function derivativeBytes<T>(space: Space, form: Form): usize {
  return (
    <usize>(form.trial * space.variables * (form.endTest - form.firstTest)) * runBytes<T>(space)
  );
}

/** Keeps the couplings of a cell's inner sides between traces, and adds their own parts to its block. */
function assembleTraces(
  space: Space,
  cell: Cell,
  derivatives: usize,
  couplings: usize,
  block: usize,
  scratch: usize,
): void {
  const variables = space.variables;
  const size = cell.table.modes * variables;
  const square = scratch + BLOCK;
  const rest = square + BLOCK;
  clear(scratch, 4 * padded(size) * size);
  for (let next = cell.firstSide, from = derivatives; isInnerSide(cell, next); next += SIDE) {
    const side = changetype<Side>(next);
    const form = side.form;
    const own = side.own;
    const bytes = derivativeBytes<f32>(space, form);
    const half = halfTrace(side, variables);
    integrateCoupling(variables, form, own, own, from, 2 * bytes, square, padded(2 * half), rest);
    addExpanded(variables, own, own, square, scratch, rest);
    const to = traceCouplingOf(side, couplings);
    const rows = padded(half);
    integrateCoupling(variables, form, own, side.other, from + bytes, 2 * bytes, to, rows, rest);
    from += 2 * own.points * bytes;
  }
  transposeInto(1, block, scratch, size, size);
}

export function assembleRow<T>(
  space: Space,
  index: i32,
  matrix: Matrix,
  couplings: usize,
  state: usize,
  scratch: usize,
): void {
  const cell = cellAt(space, index);
  const inputs = scratch + INPUTS;
  const weighted = scratch + WEIGHTED;
  const diagonal = address(matrix.blocks, word(matrix.starts, index));
  const hasNeighbours = word(matrix.starts, index + 1) > word(matrix.starts, index) + 1;
  let columns = 0;
  for (let entry = word(matrix.starts, index); entry < word(matrix.starts, index + 1); entry++) {
    columns += word(matrix.sizes, word(matrix.columns, entry));
  }
  clear(diagonal, columns * padded(word(matrix.sizes, index)) * sizeof<T>());
  let form = prepareVolume(space, index, state, scratch);
  evaluate(form.derivative, inputs, cell.data, scratch + OUTPUTS, cell.table.points);
  contract<T>(
    space,
    form,
    cell.table,
    cell.table,
    scratch + OUTPUTS,
    derivativeBytes<T>(space, form),
    diagonal,
    weighted,
  );
  if (form === space.shock) addSensorTerm<T>(space, cell, diagonal, scratch);
  for (let next = cell.firstSide; next < cell.endSide;) {
    const end = batchEnd(cell, next);
    let outputs = scratch + OUTPUTS;
    form = changetype<Side>(next).form;
    const bytes = derivativeBytes<T>(space, form);
    evaluate(
      form.derivative,
      inputs,
      changetype<Side>(next).data,
      outputs,
      prepareSides(space, cell, next, end, state, inputs),
    );
    if (couplings && form.trial > 1 && isInnerSide(cell, next)) {
      assembleTraces(space, cell, outputs, couplings, diagonal, weighted);
      next = end;
    }
    for (; next < end; next += SIDE) {
      const side = changetype<Side>(next);
      const isInner = changetype<usize>(side.other) !== 0;
      const pointBytes = isInner ? 2 * bytes : bytes;
      contract<T>(space, form, side.own, side.own, outputs, pointBytes, diagonal, weighted);
      if (isInner && couplings) {
        if (space.variables === 4) keepCoupling(side, couplings, outputs + bytes, pointBytes);
        else keepCoupling3(side, couplings, outputs + bytes, pointBytes);
      } else if (isInner && (hasNeighbours || side.otherCell === index)) {
        contract<T>(
          space,
          form,
          side.own,
          side.other,
          outputs + bytes,
          pointBytes,
          address(matrix.blocks, side.entry),
          weighted,
        );
      }
      outputs += side.own.points * pointBytes;
    }
  }
}

/** With `couplings`, the matrix has only its diagonal blocks, and the rest goes there. Without them such a matrix drops it. */
export function dgJacobian(
  task: i32,
  scratch: usize,
  single: bool,
  matrix: Matrix,
  couplings: usize,
  space: Space,
  state: usize,
): void {
  for (let index = word(matrix.chunks, task); index < word(matrix.chunks, task + 1); index++) {
    if (single) assembleRow<f32>(space, index, matrix, couplings, state, scratch);
    else assembleRow<f64>(space, index, matrix, couplings, state, scratch);
  }
}

export function dgAddMass(
  task: i32,
  _scratch: usize,
  single: bool,
  matrix: Matrix,
  space: Space,
  masses: usize,
  factor: f64,
  skipped: i32,
): void {
  const variables = space.variables;
  for (let index = word(matrix.chunks, task); index < word(matrix.chunks, task + 1); index++) {
    const modes = cellAt(space, index).table.modes;
    const block = address(matrix.blocks, word(matrix.starts, index));
    for (let j = 0; j < modes; j++) {
      for (let i = 0; i < modes; i++) {
        const value = factor * load<f64>(at<f64>(address(masses, index), j * modes + i));
        for (let k = skipped; k < variables; k++) {
          const place = (j * variables + k) * padded(modes * variables) + i * variables + k;
          if (single)
            store<f32>(at<f32>(block, place), load<f32>(at<f32>(block, place)) + <f32>value);
          else store<f64>(at<f64>(block, place), load<f64>(at<f64>(block, place)) + value);
        }
      }
    }
  }
}
