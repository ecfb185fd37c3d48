// fflate's own unzip trusts the sizes that a zip declares and checks no checksums, so a zip bomb would hang it
// and a damaged picture would pass. We read the directory ourselves and let it do only the inflating.
import { inMegabytes } from "../text/sizes.ts";
import { crc32 } from "../media-formats/crc32.ts";
import { inflateUpTo } from "./inflate.ts";
import { PROJECT_LIMITS } from "./limits.ts";
import { orFault, ProjectError } from "./project-error.ts";

export interface ArchiveEntry {
  /** With "/" between folders, in Unicode's composed form. */
  readonly path: string;
  read(): Uint8Array;
}

const END = 0x06054b50;
const END_64 = 0x06064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP_64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

/** The upper half of code page 437 that holds letters: Windows still writes names in it. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";

function decodePath(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const letter = (byte: number): string => (byte === 0xe1 ? "ß" : (DOS_LETTERS[byte - 0x80] ?? "_"));
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : letter(byte))).join("");
  }
}

const pathOf = (bytes: Uint8Array): string => decodePath(bytes).replaceAll("\\", "/").normalize("NFC");

function findDirectory(view: DataView): { count: number; start: number } {
  const earliest = Math.max(0, view.byteLength - 22 - 0xffff);
  let end = view.byteLength - 22;
  while (end >= earliest && view.getUint32(end, true) !== END) end--;
  if (end < earliest) throw new ProjectError("not-a-zip");
  const start = view.getUint32(end + 16, true);
  if (start !== SEE_ZIP_64) return { count: view.getUint16(end + 10, true), start };
  const end64 = view.getUint32(end - 12, true);
  if (view.getUint32(end64, true) !== END_64) throw new ProjectError("zip-damaged");
  return { count: view.getUint32(end64 + 32, true), start: view.getUint32(end64 + 48, true) };
}

/** An entry's size, packed size and offset. Some tools move them to a zip64 field however small they are. */
function extentOf(view: DataView, entry: number): [size: number, packedSize: number, offset: number] {
  let field = entry + 46 + view.getUint16(entry + 28, true);
  let taken = 0;
  const valueAt = (at: number): number => {
    if (view.getUint32(at, true) !== SEE_ZIP_64) return view.getUint32(at, true);
    while (view.getUint16(field, true) !== 1) field += 4 + view.getUint16(field + 2, true);
    return Number(view.getBigUint64(field + 4 + 8 * taken++, true));
  };
  return [valueAt(entry + 24), valueAt(entry + 20), valueAt(entry + 42)];
}

/** Reading outside the zip and failing to inflate both mean that it is damaged. */
const orDamaged = <T>(read: () => T): T => orFault("zip-damaged", read);

function entriesOf(zip: Uint8Array): ArchiveEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
  const { count, start } = findDirectory(view);
  if (count > PROJECT_LIMITS.zipEntries) {
    throw new ProjectError("too-many-files", { limit: PROJECT_LIMITS.files });
  }
  const entries: ArchiveEntry[] = [];
  let [next, allBytes, allPackedBytes] = [start, 0, 0];
  while (entries.length < count) {
    const at = next;
    if (view.getUint32(at, true) !== DIRECTORY_ENTRY) throw new ProjectError("zip-damaged");
    const pathEnd = at + 46 + view.getUint16(at + 28, true);
    next = pathEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
    const path = pathOf(zip.subarray(at + 46, pathEnd));
    const [size, packedSize, offset] = extentOf(view, at);
    refuseIfTooBig((allBytes += size));
    // Entries that overlap would have us inflate the same bytes thousands of times.
    if ((allPackedBytes += packedSize) > zip.length) throw new ProjectError("zip-damaged");

    // Names have no checksum, but each is written twice.
    const ownPath = zip.subarray(offset + 30, offset + 30 + view.getUint16(offset + 26, true));
    if (pathOf(ownPath) !== path) throw new ProjectError("zip-damaged");

    const read = (): Uint8Array => {
      const method = view.getUint16(at + 10, true);
      const encrypted = view.getUint16(at + 8, true) & 1;
      if (encrypted || (method !== STORED && method !== DEFLATED)) throw new ProjectError("zip-locked");
      if (size > PROJECT_LIMITS.fileBytes) {
        const limit = inMegabytes(PROJECT_LIMITS.fileBytes);
        throw new ProjectError("file-too-big", { name: path, limit });
      }
      const data = offset + 30 + ownPath.length + view.getUint16(offset + 28, true);
      const packed = zip.subarray(data, data + packedSize);
      const bytes = method === STORED ? new Uint8Array(packed) : inflateUpTo(packed, size);
      if (bytes?.length !== size || crc32(bytes) !== view.getUint32(at + 16, true)) {
        throw new ProjectError("zip-damaged");
      }
      return bytes;
    };
    entries.push({ path, read: () => orDamaged(read) });
  }
  if (![END, END_64].includes(view.getUint32(next, true))) throw new ProjectError("zip-damaged");
  return entries;
}

export function refuseIfTooBig(zipBytes: number): void {
  if (zipBytes > PROJECT_LIMITS.zipBytes) {
    throw new ProjectError("zip-too-big", { limit: inMegabytes(PROJECT_LIMITS.zipBytes) });
  }
}

/** The files in a zip. Nothing is unpacked until it is read. */
export function openArchive(zip: Uint8Array): ArchiveEntry[] {
  refuseIfTooBig(zip.length);
  return orDamaged(() => entriesOf(zip)).filter(({ path }) => !path.endsWith("/"));
}
