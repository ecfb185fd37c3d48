export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

// Node 20 decodes "windows-1252" as Latin-1, which loses the curly quotes and dashes at 0x80–0x9f.
const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function fromWindows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_EXTRAS.charAt(char.charCodeAt(0) - 0x80));
}

/** Each character of several bytes that is sound UTF-8, and each other byte above ASCII. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Windows-1252, unless it is mostly UTF-8: one pasted byte must not spoil every other accent in the file. */
function fromMixed(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const found = binary.match(HIGH_BYTES) ?? [];
  if (found.filter(({ length }) => length > 1).length <= found.length / 2) return fromWindows1252(bytes);
  const utf8 = new TextDecoder();
  return binary.replace(HIGH_BYTES, ({ length }, at: number) => {
    const character = bytes.subarray(at, at + length);
    return length > 1 ? utf8.decode(character) : fromWindows1252(character);
  });
}

/** UTF-16 shows in its byte-order mark or, without one, in the zero byte beside each ASCII character. */
function utf16Of(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 512);
  if (!start.includes(0)) return undefined;
  const mostlyZeroAt = (parity: number): boolean =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length > start.length / 4;
  return mostlyZeroAt(1) ? "utf-16le" : mostlyZeroAt(0) ? "utf-16be" : undefined;
}

function decodeBytes(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const wide = utf16Of(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), encoding: "utf-8" };
  } catch {
    return { text: fromMixed(bytes), encoding: "windows-1252" };
  }
}

/**
 * A text file as people save it, without its byte-order mark and with "\n" line ends.
 * Bytes that are not Unicode are read as Windows-1252; `encoding` lets the caller say so.
 */
export function decodeFile(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const { text, encoding } = decodeBytes(bytes);
  return { text: text.replace(/^\ufeff+/, "").replace(/\r\r?\n|\r/g, "\n"), encoding };
}

export function decodeText(bytes: Uint8Array): string {
  return decodeFile(bytes).text;
}
