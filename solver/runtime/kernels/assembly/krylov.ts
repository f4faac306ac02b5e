// Work on whole padded vectors, in fixed chunks, so that sums do not depend on the thread count.
import { VECTOR_CHUNK } from './layouts';
import { at, multiplyAdd } from './memory';

// @inline
function total<T>(sum: v128): f64 {
  const low = <f64>v128.extract_lane<T>(sum, 0) + <f64>v128.extract_lane<T>(sum, 1);
  if (sizeof<T>() === 8) return low;
  return low + <f64>f32x4.extract_lane(sum, 2) + <f64>f32x4.extract_lane(sum, 3);
}

/** This chunk's share of the weighted products of `w` with `count` vectors, which lie end to end. */
export function products<T>(
  task: i32,
  scratch: usize,
  length: i32,
  weights: usize,
  w: usize,
  vectors: usize,
  count: i32,
  shares: usize,
): void {
  const first = <usize>(task * VECTOR_CHUNK) * sizeof<T>();
  const bytes = <usize>min(VECTOR_CHUNK, length - task * VECTOR_CHUNK) * sizeof<T>();
  for (let k: usize = 0; k < bytes; k += 16) {
    v128.store(scratch + k, v128.mul<T>(v128.load(weights + first + k), v128.load(w + first + k)));
  }
  for (let j = 0; j < count; j++) {
    const v = at<T>(vectors, j * length) + first;
    let s0 = i32x4.splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0;
    for (let k: usize = 0; k < bytes; k += 64) {
      s0 = multiplyAdd<T>(s0, v128.load(scratch + k), v128.load(v + k));
      s1 = multiplyAdd<T>(s1, v128.load(scratch + k, 16), v128.load(v + k, 16));
      s2 = multiplyAdd<T>(s2, v128.load(scratch + k, 32), v128.load(v + k, 32));
      s3 = multiplyAdd<T>(s3, v128.load(scratch + k, 48), v128.load(v + k, 48));
    }
    store<f64>(
      at<f64>(shares, task * count + j),
      total<T>(s0) + total<T>(s1) + total<T>(s2) + total<T>(s3),
    );
  }
}

/** w = keep w + the sum of `count` vectors times their factors, or times 1 if there are none. */
export function combine<T>(
  task: i32,
  length: i32,
  w: usize,
  keep: f64,
  vectors: usize,
  count: i32,
  factors: usize,
): void {
  const first = <usize>(task * VECTOR_CHUNK) * sizeof<T>();
  const bytes = <usize>min(VECTOR_CHUNK, length - task * VECTOR_CHUNK) * sizeof<T>();
  const out = w + first;
  const kept = v128.splat<T>(<T>keep);
  for (let k: usize = 0; k < bytes && keep !== 1; k += 16) {
    v128.store(out + k, keep === 0 ? kept : v128.mul<T>(kept, v128.load(out + k)));
  }
  for (let j = 0; j < count; j += 2) {
    const isPair = j + 1 < count;
    const u = at<T>(vectors, j * length) + first;
    const v = isPair ? at<T>(u, length) : u;
    const a = v128.splat<T>(factors ? <T>load<f64>(at<f64>(factors, j)) : <T>1);
    const b = v128.splat<T>(isPair ? <T>load<f64>(at<f64>(factors, j + 1)) : <T>0);
    for (let k: usize = 0; k < bytes; k += 16) {
      const sum = multiplyAdd<T>(v128.mul<T>(a, v128.load(u + k)), b, v128.load(v + k));
      v128.store(out + k, v128.add<T>(v128.load(out + k), sum));
    }
  }
}
