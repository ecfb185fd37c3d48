export const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

export interface PngChunk {
  readonly type: string;
  /** Where its data starts. The four bytes before hold its type. */
  readonly start: number;
  /** Where its data ends and its checksum starts. In a file that was cut short, this may be past the end. */
  readonly end: number;
}

/** The chunks of a PNG file, up to and including `IEND`. A file that was cut short has no `IEND`. */
export function* pngChunks(view: DataView): Generator<PngChunk> {
  for (let start = PNG_SIGNATURE.length + 8; start <= view.byteLength;) {
    const type = String.fromCharCode(...[4, 3, 2, 1].map((back) => view.getUint8(start - back)));
    const end = start + view.getUint32(start - 8);
    yield { type, start, end };
    if (type === "IEND") return;
    start = end + 12;
  }
}
