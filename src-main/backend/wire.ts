import type { ChannelOptions } from 'birpc';
import { InputError, type InputPlace } from '../../solver/api/cases.js';

/*
 * A message between window and backend: a JSON header, then the bytes of its typed arrays.
 * A field of many megabytes is read in place, with no parsing on the UI thread.
 */

const ARRAY_TYPES = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Uint16Array,
  Uint8Array,
  Int8Array,
};
type ArrayName = keyof typeof ARRAY_TYPES;

type Tagged =
  | { $wire: 'array'; type: ArrayName; offset: number; length: number }
  | { $wire: 'number'; text: string }
  | { $wire: 'input-error'; problem: string; cure: string; place: InputPlace }
  | { $wire: 'error'; message: string };

const aligned = (bytes: number): number => Math.ceil(bytes / 8) * 8;

function arrayName(view: ArrayBufferView): ArrayName {
  const names = Object.keys(ARRAY_TYPES) as ArrayName[];
  const name = names.find((candidate) => view instanceof ARRAY_TYPES[candidate]);
  if (!name) throw new Error(`A ${view.constructor.name} cannot be sent.`);
  return name;
}

function tagScalar(value: unknown): Tagged | undefined {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    return { $wire: 'number', text: String(value) };
  }
  if (value instanceof InputError) {
    return { $wire: 'input-error', problem: value.problem, cure: value.cure, place: value.place };
  }
  return value instanceof Error ? { $wire: 'error', message: value.message } : undefined;
}

export function encode(message: unknown): Uint8Array<ArrayBuffer> {
  const offsets = new Map<ArrayBufferView, number>();
  let size = 0;
  // `this[key]` is the value before any toJSON, which would turn a Buffer into a list.
  function replace(this: Record<string, unknown>, key: string, value: unknown): unknown {
    const view = this[key];
    if (!ArrayBuffer.isView(view)) return tagScalar(value) ?? value;
    if (!offsets.has(view)) {
      offsets.set(view, size);
      size += aligned(view.byteLength);
    }
    const type = arrayName(view);
    const length = view.byteLength / ARRAY_TYPES[type].BYTES_PER_ELEMENT;
    return { $wire: 'array', type, offset: offsets.get(view), length };
  }
  const header = new TextEncoder().encode(JSON.stringify(message, replace));
  const start = aligned(4 + header.length);
  const bytes = new Uint8Array(start + size);
  new DataView(bytes.buffer).setUint32(0, header.length, true);
  bytes.set(header, 4);
  for (const [view, offset] of offsets) {
    bytes.set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), start + offset);
  }
  return bytes;
}

export function decode(received: Uint8Array): unknown {
  const whole = received.byteOffset === 0 && received.byteLength === received.buffer.byteLength;
  const buffer = (whole ? received : new Uint8Array(received)).buffer as ArrayBuffer;
  const headerLength = new DataView(buffer).getUint32(0, true);
  const start = aligned(4 + headerLength);
  const header = new TextDecoder().decode(new Uint8Array(buffer, 4, headerLength));
  return JSON.parse(header, (_key, value: unknown) => {
    const tagged = value as Tagged | null;
    switch (tagged?.$wire) {
      case 'array':
        return new ARRAY_TYPES[tagged.type](buffer, start + tagged.offset, tagged.length);
      case 'number':
        return Number(tagged.text);
      case 'input-error':
        return new InputError(tagged.problem, tagged.cure, tagged.place);
      case 'error':
        return new Error(tagged.message);
      default:
        return value;
    }
  });
}

/** One end of a connection: a socket, an Electron channel or a process's pipe. */
export interface Channel {
  send(bytes: Uint8Array<ArrayBuffer>): void;
  onMessage(receive: (bytes: Uint8Array) => void): void;
}

/** birpc drops a message that cannot be read, but takes the shape of any other on trust. */
function decodeMessage(received: Uint8Array): unknown {
  const message = decode(received) as { t?: unknown; m?: unknown } | null;
  if (message?.t === 's' || (message?.t === 'q' && typeof message.m === 'string')) return message;
  throw new Error('The message is neither a call nor a reply.');
}

/** The options that put birpc on a channel. Calls have no time limit: a run is one call. */
export function rpcOver(channel: Channel): ChannelOptions & { timeout: number } {
  return {
    post: (bytes: Uint8Array<ArrayBuffer>) => channel.send(bytes),
    on: (receive: (bytes: Uint8Array) => void) => channel.onMessage(receive),
    serialize: encode,
    deserialize: decodeMessage,
    timeout: -1,
  };
}

/** Functions as they look from the other end of a channel. */
export type Promised<Functions> = {
  [Name in keyof Functions]: Functions[Name] extends (...args: infer Args) => infer Reply
    ? (...args: Args) => Promise<Awaited<Reply>>
    : never;
};
