// `_host` makes a call by writing to a descriptor that no file has: a name, a space, and the arguments.
const JSON_CALLS = 2 ** 30;
const PACKED_CALLS = JSON_CALLS + 1;
const SPACE = 32;

export interface Call {
  readonly name: string;
  /** Numbers, or a list in JSON as Python writes it. */
  readonly args: readonly number[] | string;
}

const decoder = new TextDecoder();

export const isForCalls = (descriptor: number): boolean =>
  descriptor === JSON_CALLS || descriptor === PACKED_CALLS;

export function readCall(descriptor: number, memory: DataView, start: number, end: number): Call {
  let [name, at] = ["", start];
  for (let byte; at < end && (byte = memory.getUint8(at++)) !== SPACE;) name += String.fromCharCode(byte);
  if (descriptor === JSON_CALLS)
    return { name, args: decoder.decode(new Uint8Array(memory.buffer, at, end - at)) };
  const args: number[] = [];
  for (; at + 8 <= end; at += 8) args.push(memory.getFloat64(at, true));
  return { name, args };
}
