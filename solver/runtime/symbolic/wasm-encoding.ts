/** The few pieces of the WebAssembly binary format (core specification 2.0, chapter 5) that kernels use. */

export type Precision = 'single' | 'double';

export const OP = {
  nothing: 0x01,
  block: 0x02,
  loop: 0x03,
  end: 0x0b,
  branchIf: 0x0d,
  call: 0x10,
  select: 0x1b,
  get: 0x20,
  set: 0x21,
  tee: 0x22,
  constant: 0x41,
  isZero: 0x45,
  greater: 0x4a,
  add: 0x6a,
  sub: 0x6b,
  demote: 0xb6,
  promote: 0xbb,
  simd: 0xfd,
  noResult: 0x40,
} as const;

export const SIMD = {
  loadSplat64: 0x0a,
  splat64: 0x14,
  store: 0x0b,
  constant: 0x0c,
  shuffle: 0x0d,
  bitSelect: 0x52,
  loadLane64: 0x57,
  loadZero64: 0x5d,
  demote: 0x5e,
} as const;

/** Opcodes that depend on the lane type; `min` and `max` are the one-instruction pseudo forms. */
export const LANE_OPS = {
  single: {
    ...{ extract: 0x1f, replace: 0x20, greater: 0x44, storeLane: 0x5a, abs: 0xe0, neg: 0xe1 },
    ...{ sqrt: 0xe3, add: 0xe4, sub: 0xe5, mul: 0xe6, div: 0xe7, min: 0xea, max: 0xeb },
  },
  double: {
    ...{ extract: 0x21, replace: 0x22, greater: 0x4a, storeLane: 0x5b, abs: 0xec, neg: 0xed },
    ...{ sqrt: 0xef, add: 0xf0, sub: 0xf1, mul: 0xf2, div: 0xf3, min: 0xf6, max: 0xf7 },
  },
} as const;

/** Imported from JavaScript's Math, in this order. */
export const MATH_IMPORTS = ['exp', 'log', 'pow'] as const;

export function pushUnsigned(bytes: number[], value: number): void {
  for (; value > 127; value >>>= 7) bytes.push((value & 127) | 128);
  bytes.push(value);
}

/** A non-negative number in the signed encoding. */
export function pushSigned(bytes: number[], value: number): void {
  for (; value > 63; value >>>= 7) bytes.push((value & 127) | 128);
  bytes.push(value);
}

function unsigned(value: number): number[] {
  const bytes: number[] = [];
  pushUnsigned(bytes, value);
  return bytes;
}

const sized = (bytes: number[]): number[] => unsigned(bytes.length).concat(bytes);
const text = (name: string): number[] => sized([...name].map((letter) => letter.charCodeAt(0)));
const list = (items: number[][]): number[] => unsigned(items.length).concat(...items);
const section = (id: number, items: number[][]): number[] => [id].concat(sized(list(items)));

/** A module on the shared memory that exports `run`, a function of four integers. */
export function encodeModule(
  integers: number,
  vectors: number,
  code: number[],
): Uint8Array<ArrayBuffer> {
  const [i32, f64, v128, signature] = [0x7f, 0x7c, 0x7b, 0x60];
  const locals = list([unsigned(integers).concat(i32), unsigned(vectors).concat(v128)]);
  const sharedMemory = [0x02, 0x03, 1, ...unsigned(65_536)];
  const bodySize = locals.length + code.length + 1;
  const body = [1, ...unsigned(bodySize)];
  const head = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
    section(1, [
      [signature, 4, i32, i32, i32, i32, 0],
      [signature, 1, f64, 1, f64],
      [signature, 2, f64, f64, 1, f64],
    ]),
    section(2, [
      [...text('env'), ...text('memory'), ...sharedMemory],
      ...MATH_IMPORTS.map((name) => [...text('env'), ...text(name), 0, name === 'pow' ? 2 : 1]),
    ]),
    section(3, [[0]]),
    section(7, [[...text('run'), 0, MATH_IMPORTS.length]]),
    [10, ...unsigned(body.length + bodySize), ...body, ...locals],
  );
  // The code is long, so it is copied only once.
  const bytes = new Uint8Array(head.length + code.length + 1);
  bytes.set(head);
  bytes.set(code, head.length);
  return bytes.fill(OP.end, -1);
}
