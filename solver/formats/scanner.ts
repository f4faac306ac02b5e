import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { InputError } from '../common/errors.js';
import { parseNumber } from './text-rows.js';
import { decodeText } from './text.js';

const [LINE_FEED, RETURN, SPACE, COMMA, ZERO] = [10, 13, 32, 44, 48];
const LONGEST_WORD = 200;

/** Reads the words, numbers and binary values of a mesh file in one pass over its bytes. */
export class Scanner {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  position = 0;
  /** Once set, `integer`, `size` and `real` read binary values. */
  binary?: { readonly littleEndian: boolean; readonly sizeBytes: number };

  constructor(
    bytes: Uint8Array,
    readonly file: string,
  ) {
    this.bytes = getBOMEncoding(bytes) ? new TextEncoder().encode(decodeText(bytes)) : bytes;
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.byteLength);
  }

  fail(problem: string, cure = 'Save the mesh again from the program that made it.'): never {
    const { bytes } = this;
    let line = 1;
    for (let k = 0; k < Math.min(this.position, bytes.length); k++) {
      if (bytes[k] === LINE_FEED || (bytes[k] === RETURN && bytes[k + 1] !== LINE_FEED)) line++;
    }
    throw new InputError(problem, cure, { file: this.file, line: this.binary ? undefined : line });
  }

  private isGap(at: number): boolean {
    return this.bytes[at] <= SPACE || this.bytes[at] === COMMA;
  }

  /** Moves to the next word, and gives its first byte. */
  peek(): number | undefined {
    while (this.isGap(this.position)) this.position++;
    return this.bytes[this.position];
  }

  /** The next word, or '' at the end of the file. */
  word(): string {
    this.peek();
    let word = '';
    for (; this.position < this.bytes.length && !this.isGap(this.position); this.position++) {
      if (word.length < LONGEST_WORD) word += String.fromCharCode(this.bytes[this.position]);
    }
    return word;
  }

  /** Moves to the end of this line. */
  skipLine(): void {
    const { bytes } = this;
    while (
      this.position < bytes.length &&
      bytes[this.position] !== LINE_FEED &&
      bytes[this.position] !== RETURN
    ) {
      this.position++;
    }
  }

  /** Calls `read`, which must find all that it needs on this line, and skips what it leaves. */
  oneLine(read: () => void): void {
    const start = this.position;
    this.skipLine();
    const end = this.position;
    this.position = start;
    read();
    const isShort = this.position > end;
    this.position = end;
    if (isShort) this.fail('This row has too few numbers.');
  }

  restOfLine(): string {
    const start = this.position;
    this.skipLine();
    return decodeText(this.bytes.subarray(start, Math.min(this.position, start + 2000))).trim();
  }

  /** Steps over one line end, after which binary data starts. */
  startBinary(): void {
    this.skipLine();
    if (this.bytes[this.position] === RETURN) this.position++;
    this.position++;
  }

  endedEarly(): never {
    this.fail('The file ends too early.', 'It may have been cut short: copy or save it again.');
  }

  unexpected(word: string, wanted: string): never {
    if (word === '') this.endedEarly();
    this.fail(`Found "${word.replace(/[^ -~]/g, '?').slice(0, 40)}" where ${wanted} should be.`);
  }

  private take(count: number): number {
    if (this.position + count > this.bytes.length) this.endedEarly();
    return (this.position += count) - count;
  }

  textReal(): number {
    const word = this.word();
    const value = parseNumber(word);
    return Number.isNaN(value) ? this.unexpected(word, 'a number') : value;
  }

  textInteger(): number {
    this.peek();
    const start = this.position;
    let value = 0;
    for (
      let digit;
      (digit = this.bytes[this.position] - ZERO) >= 0 && digit < 10;
      this.position++
    ) {
      value = 10 * value + digit;
    }
    if (this.position > start && this.isGap(this.position)) return value;
    this.position = start;
    value = this.textReal();
    return Number.isInteger(value) ? value : this.unexpected(String(value), 'a whole number');
  }

  real(): number {
    if (!this.binary) return this.textReal();
    return this.view.getFloat64(this.take(8), this.binary.littleEndian);
  }

  integer(): number {
    if (!this.binary) return this.textInteger();
    return this.view.getInt32(this.take(4), this.binary.littleEndian);
  }

  /** A C `size_t`. */
  size(): number {
    if (this.binary?.sizeBytes !== 8) return this.integer();
    return Number(this.view.getBigUint64(this.take(8), this.binary.littleEndian));
  }

  /** Refuses a count that is past its limit, or that the rest of the file cannot hold. */
  checkCount(count: number, what: string, limit = Infinity): number {
    const amount = `The file claims ${count.toLocaleString('en')} ${what}`;
    if (count > limit) {
      this.fail(`${amount}; the limit is ${limit.toLocaleString('en')}.`, 'Give a coarser mesh.');
    }
    if (count < 0 || count > this.bytes.length - this.position) {
      this.fail(`${amount}, which it cannot hold.`, 'It may have been cut short: save it again.');
    }
    return count;
  }
}
