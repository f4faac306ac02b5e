// Arrays are plain addresses in the shared memory; nothing here allocates.

// @inline
export function word(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

// @inline
export function setWord(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((<usize>index) << 2), value);
}

// @inline
export function double(array: usize, index: i32): f64 {
  return load<f64>(at<f64>(array, index));
}

// @inline
export function setDouble(array: usize, index: i32, value: f64): void {
  store<f64>(at<f64>(array, index), value);
}

// @inline
export function address(array: usize, index: i32): usize {
  return load<usize>(array + ((<usize>index) << 2));
}

/** The address of entry `index` of an array of T. */
// @inline
export function at<T>(array: usize, index: i32): usize {
  return array + <usize>index * sizeof<T>();
}

/** Columns of blocks and blocks of vectors are padded with zeros to whole SIMD vectors. */
// @inline
export function padded(size: i32): i32 {
  return (size + 3) & ~3;
}

// @inline
export function multiplyAdd<T>(sum: v128, a: v128, b: v128): v128 {
  return v128.add<T>(sum, v128.mul<T>(a, b));
}

/** `bytes` is a multiple of 16. The built-in fill and copy leave the sandbox, which is slow. */
// @inline
export function clear(target: usize, bytes: usize): void {
  for (let k: usize = 0; k < bytes; k += 16) v128.store(target + k, i32x4.splat(0));
}

// @inline
export function copy(target: usize, source: usize, bytes: usize): void {
  for (let k: usize = 0; k < bytes; k += 16) v128.store(target + k, v128.load(source + k));
}

/** Calls a point kernel that was compiled at run time. */
// @inline
export function evaluate(slot: u32, inputs: usize, data: usize, outputs: usize, count: i32): void {
  call_indirect<void>(slot, inputs, data, outputs, count);
}
