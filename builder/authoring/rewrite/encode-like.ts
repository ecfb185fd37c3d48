import { decodeFile } from "../../../runtime/text/decode.ts";

/**
 * Encodes text like the file `original`, with the same line ends and byte-order mark, so that git shows only the
 * lines that changed. Windows-1252 becomes UTF-8, which can hold any character that was added.
 */
export function encodeLike(text: string, original: Uint8Array = new Uint8Array()): Uint8Array {
  const { encoding } = decodeFile(original);
  const wide = encoding.startsWith("utf-16");
  const was = new TextDecoder(wide ? encoding : "utf-8", { ignoreBOM: true }).decode(original);
  const saved =
    (was.startsWith("\ufeff") ? "\ufeff" : "") +
    (was.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
  const bytes = Buffer.from(saved, wide ? "utf16le" : "utf8");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
