import { leaf, type Expression, type Real } from './real.js';
import {
  LANE_OPS,
  MATH_IMPORTS,
  OP,
  SIMD,
  encodeModule,
  pushSigned,
  pushUnsigned,
  type Precision,
} from './wasm-encoding.js';

/** A function of one point. Each point has a record of inputs and one of data, both float64. */
export interface PointFunction {
  readonly inputs: number;
  readonly data: number;
  /** Of the arithmetic and of the output records; double unless given. */
  readonly precision?: Precision;
  /** Called for one point at a time, so that a second lane would only repeat the first. Double precision. */
  readonly isAlone?: boolean;
  readonly body: (inputs: Real[], data: Real[]) => readonly Real[];
}

const [INPUT, DATA, OUTPUT, COUNT] = [0, 1, 2, 3];

/** Writes the loop `run(inputs, data, outputs, count)`, which takes one point in each SIMD lane. */
class KernelWriter {
  private readonly code: number[] = [];
  private readonly uses = new Map<Expression, number>();
  private readonly locals = new Map<Expression, number>();
  private readonly lanes: number;
  private readonly ops: (typeof LANE_OPS)[Precision];
  private readonly splat: Float32Array | Float64Array;
  private readonly splatBytes: Uint8Array;
  private readonly firstVector: number;
  private vectors = 0;

  constructor(
    precision: Precision,
    private readonly isAlone: boolean,
  ) {
    this.splat = precision === 'single' ? new Float32Array(4) : new Float64Array(2);
    this.splatBytes = new Uint8Array(this.splat.buffer);
    this.lanes = this.splat.length;
    this.ops = LANE_OPS[precision];
    this.firstVector = 1 + 3 * this.lanes;
  }

  write(source: PointFunction, outputs: readonly Real[]): Uint8Array<ArrayBuffer> {
    const strides = [8 * source.inputs, 8 * source.data, (16 / this.lanes) * outputs.length];
    for (const output of outputs) this.countUses(output);
    this.code.push(OP.block, OP.noResult, OP.get, COUNT, OP.isZero, OP.branchIf, 0);
    this.code.push(OP.loop, OP.noResult);
    strides.forEach((stride, record) => this.pointLanes(record, stride));
    const temporaries = Array.from({ length: 2 * this.lanes }, () => this.newLocal());
    for (let k = 0; k < outputs.length; k += this.lanes) {
      this.store(outputs.slice(k, k + this.lanes), (16 / this.lanes) * k, temporaries);
    }
    strides.forEach((stride, record) => {
      this.offsetPointer(record, stride * this.lanes);
      this.code.push(OP.set, record);
    });
    this.code.push(OP.get, COUNT, OP.constant, this.lanes, OP.sub, OP.tee, COUNT);
    this.code.push(OP.constant, 0, OP.greater, OP.branchIf, 0, OP.end, OP.end);
    return encodeModule(this.firstVector - 4, this.vectors, this.code);
  }

  private countUses(value: Real): void {
    if (typeof value === 'number') return;
    const uses = this.uses.get(value) ?? 0;
    this.uses.set(value, uses + 1);
    if (uses > 0) return;
    this.countUses(value.a);
    this.countUses(value.b);
    this.countUses(value.c);
  }

  private pointer(record: number, lane: number): number {
    return lane === 0 ? record : 1 + 3 * lane + record;
  }

  private offsetPointer(record: number, offset: number): void {
    this.code.push(OP.get, record, OP.constant);
    pushSigned(this.code, offset);
    this.code.push(OP.add);
  }

  /** Lanes past the last point repeat the first, so nothing beyond the records is touched. */
  private pointLanes(record: number, stride: number): void {
    for (let lane = 1; lane < this.lanes; lane++) {
      this.offsetPointer(record, stride * lane);
      this.code.push(OP.get, record, OP.get, COUNT, OP.constant, lane, OP.greater, OP.select);
      this.code.push(OP.set, this.pointer(record, lane));
    }
  }

  private newLocal(): number {
    return this.firstVector + this.vectors++;
  }

  private local(op: number, index: number): void {
    this.code.push(op);
    pushUnsigned(this.code, index);
  }

  private simd(op: number): void {
    this.local(OP.simd, op);
  }

  private access(op: number, offset: number): void {
    this.code.push(OP.simd, op, 0);
    pushUnsigned(this.code, offset);
  }

  /** Picks four 32-bit words from the two vectors on the stack. */
  private shuffle(words: readonly number[]): void {
    this.simd(SIMD.shuffle);
    for (const word of words) this.code.push(4 * word, 4 * word + 1, 4 * word + 2, 4 * word + 3);
  }

  private loadPairs(loadPair: (firstLane: number) => void): void {
    if (this.lanes === 2) return loadPair(0);
    for (const lane of [0, 2]) {
      loadPair(lane);
      this.simd(SIMD.demote);
    }
    this.shuffle([0, 1, 4, 5]);
  }

  private load(record: number, index: number): void {
    this.loadPairs((lane) => {
      this.code.push(OP.get, this.pointer(record, lane + 1), OP.get, this.pointer(record, lane));
      this.access(SIMD.loadZero64, 8 * index);
      this.access(SIMD.loadLane64, 8 * index);
      this.code.push(1);
    });
  }

  private callMath(node: Expression, name: (typeof MATH_IMPORTS)[number]): void {
    const argument = this.newLocal();
    this.push(node.a);
    this.local(this.isAlone ? OP.set : OP.tee, argument);
    for (let lane = 0; lane < this.lanes; lane++) {
      this.local(OP.get, argument);
      this.code.push(OP.simd, this.ops.extract, lane);
      if (this.lanes === 4) this.code.push(OP.promote);
      if (name === 'pow') {
        this.code.push(0x44, ...new Uint8Array(Float64Array.of(node.b as number).buffer));
      }
      this.code.push(OP.call, MATH_IMPORTS.indexOf(name));
      if (this.isAlone) return this.simd(SIMD.splat64);
      if (this.lanes === 4) this.code.push(OP.demote);
      this.code.push(OP.simd, this.ops.replace, lane);
    }
  }

  private compute(node: Expression): void {
    const { operation, a, b, c } = node;
    switch (operation) {
      case 'input':
      case 'data':
        return this.load(operation === 'input' ? INPUT : DATA, a as number);
      case 'parameter':
        return this.loadPairs(() => {
          this.code.push(OP.constant, 0);
          this.access(SIMD.loadSplat64, a as number);
        });
      case 'frozen':
      case 'lagged':
        // The marks keep equal code from standing for different derivatives.
        this.code.push(OP.nothing, ...(operation === 'lagged' ? [OP.nothing] : []));
        return this.push(a);
      case 'exp':
      case 'log':
      case 'pow':
        return this.callMath(node, operation);
      case 'neg':
      case 'abs':
      case 'sqrt':
        this.push(a);
        return this.simd(this.ops[operation]);
      case 'reciprocal':
        this.push(1);
        this.push(a);
        return this.simd(this.ops.div);
      case 'ifPositive':
        for (const operand of [b, c, a, 0]) this.push(operand);
        this.simd(this.ops.greater);
        return this.simd(SIMD.bitSelect);
      default:
        this.push(a);
        this.push(b);
        return this.simd(this.ops[operation]);
    }
  }

  private push(value: Real): void {
    if (typeof value === 'number') {
      this.splat.fill(value);
      this.simd(SIMD.constant);
      for (let k = 0; k < 16; k++) this.code.push(this.splatBytes[k]);
      return;
    }
    const known = this.locals.get(value);
    if (known !== undefined) return this.local(OP.get, known);
    this.compute(value);
    if (this.uses.get(value) === 1) return;
    const index = this.newLocal();
    this.locals.set(value, index);
    this.local(OP.tee, index);
  }

  /** A full group of outputs is transposed in registers, so that each point gets one wide store. */
  private store(group: readonly Real[], offset: number, temporaries: readonly number[]): void {
    const { lanes } = this;
    const interleave = (first: number, second: number, words: readonly number[]): void => {
      this.local(OP.get, temporaries[first]);
      this.local(OP.get, temporaries[second]);
      this.shuffle(words);
    };
    const isZero = group.length === lanes && group.every((value) => value === 0);
    for (let k = 0; k < group.length && !isZero; k++) {
      this.push(group[k]);
      this.local(OP.set, temporaries[k]);
    }
    if (group.length < lanes) return this.storeLanes(temporaries.slice(0, group.length), offset);
    for (let k = 0; k < 4 && lanes === 4 && !isZero; k++) {
      interleave(k & 2, (k & 2) + 1, k & 1 ? [2, 6, 3, 7] : [0, 4, 1, 5]);
      this.local(OP.set, temporaries[4 + k]);
    }
    for (let lane = 0; lane < lanes; lane++) {
      const half = lane & 1 ? [2, 3, 6, 7] : [0, 1, 4, 5];
      this.code.push(OP.get, this.pointer(OUTPUT, lane));
      if (isZero) this.push(0);
      else if (lanes === 2) interleave(0, 1, half);
      else interleave(4 + (lane >> 1), 6 + (lane >> 1), half);
      this.access(SIMD.store, offset);
    }
  }

  private storeLanes(values: readonly number[], offset: number): void {
    values.forEach((value, k) => {
      for (let lane = 0; lane < this.lanes; lane++) {
        this.code.push(OP.get, this.pointer(OUTPUT, lane));
        this.local(OP.get, value);
        this.access(this.ops.storeLane, offset + (16 / this.lanes) * k);
        this.code.push(lane);
      }
    });
  }
}

export function compile(source: PointFunction): {
  bytes: Uint8Array<ArrayBuffer>;
  outputs: number;
} {
  const outputs = source.body(
    Array.from({ length: source.inputs }, (_, k) => leaf('input', k)),
    Array.from({ length: source.data }, (_, k) => leaf('data', k)),
  );
  const bytes = new KernelWriter(source.precision ?? 'double', source.isAlone ?? false).write(
    source,
    outputs,
  );
  return { bytes, outputs: outputs.length };
}
