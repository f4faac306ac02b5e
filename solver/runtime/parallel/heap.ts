import { InputError } from '../../common/errors.js';

const PAGE = 65_536;
/** All that a 32-bit WebAssembly memory can address. */
export const MEMORY_LIMIT = 65_535 * PAGE;

interface ArrayType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): T;
}

let retired: WeakRef<Heap> | undefined;

class OutOfMemory extends InputError {
  constructor() {
    super(
      'This case needs more than the 4 GiB that the solver can address.',
      'Use a coarser mesh or a lower degree.',
      { key: 'mesh.resolution' },
    );
  }
}

/**
 * The one memory that all threads share, handed out like a stack. An array's `byteOffset` is its
 * address in kernels. Arrays start zeroed, and stay valid as the memory grows.
 */
export class Heap {
  readonly memory = new WebAssembly.Memory({ initial: 64, maximum: 65_536, shared: true });
  private top = PAGE;
  /** The most bytes ever in use. */
  peak = PAGE;

  /** The last heap to be retired, if it is still there, or else a new one. */
  static take(): Heap {
    const heap = retired?.deref() ?? new Heap();
    retired = undefined;
    return heap;
  }

  /** Frees everything. The system's first touch of a page costs as much as a dozen reads, so the next run is spared it. */
  retire(): void {
    this.top = PAGE;
    retired = new WeakRef(this);
  }

  /** Room whose contents are arbitrary: pages that are never written cost nothing. */
  reserve(bytes: number): number {
    const address = this.top;
    const end = address + 64 * Math.ceil(bytes / 64 + 1);
    if (end > MEMORY_LIMIT) throw new OutOfMemory();
    const size = this.memory.buffer.byteLength;
    if (end > size) {
      this.memory.grow(Math.ceil((Math.min(MEMORY_LIMIT, end + 2 ** 25) - size) / PAGE));
    }
    this.top = end;
    this.peak = Math.max(this.peak, end);
    return address;
  }

  view<T>(type: ArrayType<T>, address: number, length: number): T {
    return new type(this.memory.buffer, address, length);
  }

  private array<T>(type: ArrayType<T>, content: number | ArrayLike<number>): T {
    const length = typeof content === 'number' ? content : content.length;
    const isUsed = this.top < this.peak;
    const array = this.view(type, this.reserve(length * type.BYTES_PER_ELEMENT), length);
    const entries = array as Float64Array;
    if (typeof content !== 'number') entries.set(content);
    else if (isUsed) entries.fill(0);
    return array;
  }

  /** A zeroed array of this length, or a copy of these values. */
  doubles(content: number | ArrayLike<number>): Float64Array {
    return this.array<Float64Array>(Float64Array, content);
  }

  singles(content: number | ArrayLike<number>): Float32Array {
    return this.array<Float32Array>(Float32Array, content);
  }

  /** Indices, counts and addresses. */
  words(content: number | ArrayLike<number>): Uint32Array {
    return this.array<Uint32Array>(Uint32Array, content);
  }

  get free(): number {
    return MEMORY_LIMIT - this.top;
  }

  /** Returns a function that frees everything allocated from now on. */
  mark(): () => void {
    const { top } = this;
    return () => {
      this.top = top;
    };
  }
}
