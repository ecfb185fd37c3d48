/** A number in groups of seven bits, lowest first, and where it ends. */
export function varint(bytes: Buffer, start: number): [value: number, end: number] {
  for (let [value, scale, at] = [0, 1, start]; ; scale *= 128) {
    const byte = bytes.readUInt8(at++);
    value += (byte & 0x7f) * scale;
    if (byte < 0x80) return [value, at];
  }
}

/** The size of what a delta makes. Its first bytes are enough. */
export function resultSize(delta: Buffer): number {
  return varint(delta, varint(delta, 0)[1])[0];
}

/** Follows a delta's instructions, each of which copies a stretch of `base` or of the delta itself. */
export function applyDelta(base: Buffer, delta: Buffer): Buffer {
  const [baseSize, afterBaseSize] = varint(delta, 0);
  const [size, start] = varint(delta, afterBaseSize);
  const damaged = (): Error => new Error("a delta does not fit its base");
  if (baseSize !== base.length) throw damaged();
  const result = Buffer.allocUnsafe(size);
  let [at, filled] = [start, 0];

  /** Only the bytes whose bits are set in `present` are stored; the others are zero. */
  function sparseNumber(present: number): number {
    let value = 0;
    for (let scale = 1; present > 0; present >>= 1, scale *= 256)
      if (present & 1) value += delta.readUInt8(at++) * scale;
    return value;
  }

  function copy(source: Buffer, from: number, length: number): void {
    if (length === 0 || from + length > source.length || filled + length > size) throw damaged();
    filled += source.copy(result, filled, from, from + length);
  }

  while (at < delta.length) {
    const instruction = delta.readUInt8(at++);
    if (instruction & 0x80) {
      copy(base, sparseNumber(instruction & 0x0f), sparseNumber((instruction >> 4) & 0x07) || 0x10000);
    } else {
      copy(delta, at, instruction);
      at += instruction;
    }
  }
  if (filled !== size) throw damaged();
  return result;
}
