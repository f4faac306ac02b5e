import { RECORD_CHUNK } from './layouts';
import { at, evaluate, multiplyAdd, word } from './memory';

export function mapPoints(
  task: i32,
  _scratch: usize,
  slot: u32,
  count: i32,
  inputs: usize,
  data: usize,
  outputs: usize,
  inputBytes: usize,
  dataBytes: usize,
  outputBytes: usize,
): void {
  const first = <usize>(task * RECORD_CHUNK);
  const points = min(RECORD_CHUNK, count - task * RECORD_CHUNK);
  evaluate(
    slot,
    inputs + first * inputBytes,
    data + first * dataBytes,
    outputs + first * outputBytes,
    points,
  );
}

export function combineRuns(
  task: i32,
  _scratch: usize,
  rows: i32,
  width: i32,
  starts: usize,
  targets: usize,
  offsets: usize,
  weights: usize,
  source: usize,
  target: usize,
  accumulate: bool,
): void {
  for (let row = task * RECORD_CHUNK, end = min(rows, row + RECORD_CHUNK); row < end; row++) {
    const first = word(starts, row);
    const last = word(starts, row + 1);
    for (let k = 0; k < width; k += 2) {
      const out = at<f64>(target, word(targets, row) + k);
      let sum = accumulate ? v128.load(out) : f64x2.splat(0);
      for (let term = first; term < last; term++) {
        const value = v128.load(at<f64>(source, word(offsets, term) + k));
        sum = multiplyAdd<f64>(sum, v128.load_splat<f64>(at<f64>(weights, term)), value);
      }
      if (k + 1 < width) v128.store(out, sum);
      else store<f64>(out, f64x2.extract_lane(sum, 0));
    }
  }
}
