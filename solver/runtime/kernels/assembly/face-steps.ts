// What the sweeps read of a matrix with face couplings, copied into the order of elimination: in the
// mesh's own order each row would wait for memory several times.
import { SIDE, cellAt, isInnerSide } from './dg-cells';
import { POINT, couplingOf } from './face-coupling';
import { FaceFactors, Side, Step } from './layouts';
import { address, copy, word } from './memory';

// @inline
export function stepAt(factors: FaceFactors, index: i32): Step {
  return changetype<Step>(factors.steps + index * offsetof<Step>());
}

/** Copies those of a step's sides that face earlier steps, or later ones, to its `endSide`. */
function appendSides(factors: FaceFactors, index: i32, isEarlier: bool): void {
  const step = stepAt(factors, index);
  const cell = cellAt(factors.space, step.row);
  for (let next = cell.firstSide; isInnerSide(cell, next); next += SIDE) {
    if (word(factors.positions, changetype<Side>(next).otherCell) < index !== isEarlier) continue;
    for (let k: usize = 0; k < SIDE; k += 4) store<u32>(step.endSide + k, load<u32>(next + k));
    step.endSide += SIDE;
  }
}

export function faceSteps(_task: i32, _scratch: usize, factors: FaceFactors): void {
  for (let index = 0, sides = factors.sides, points = 0; index < factors.space.count; index++) {
    const step = stepAt(factors, index);
    step.row = word(factors.order, index);
    step.offset = word(factors.a.offsets, step.row);
    step.size = word(factors.a.sizes, step.row);
    step.meanColumns = factors.meanColumns + 16 * word(factors.inverses.offsets, index);
    step.firstSide = step.endSide = sides;
    appendSides(factors, index, true);
    step.firstUpper = step.endSide;
    appendSides(factors, index, false);
    for (; sides < step.endSide; sides += SIDE) {
      changetype<Side>(sides).firstPoint = points;
      points += changetype<Side>(sides).own.points;
    }
  }
}

/** Renews a group's copies of the matrix's values. */
export function faceGather(group: i32, _scratch: usize, factors: FaceFactors): void {
  const end = word(factors.groups, group + 1);
  for (let index = word(factors.groups, group); index < end; index++) {
    const step = stepAt(factors, index);
    copy(step.meanColumns, address(factors.a.blocks, step.row), 16 * step.size);
    for (let next = step.firstSide; next < step.endSide; next += SIDE) {
      const side = changetype<Side>(next);
      const original = changetype<Side>(changetype<Side>(side.mirror).mirror);
      const source = couplingOf(original, factors.couplings);
      copy(couplingOf(side, factors.orderedCouplings), source, side.own.points * POINT);
    }
  }
}
