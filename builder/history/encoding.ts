import { isUtf8 } from "node:buffer";
import { decodeFile } from "../../runtime/text/decode.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { lineAt } from "../common/json.ts";

/** No file says which code page it is in, so the author is shown what the guess gives. */
export function encodingNotes(file: string, bytes: Uint8Array): Diagnostic[] {
  if (isUtf8(bytes)) return [];
  const { text, encoding } = decodeFile(bytes);
  if (encoding !== "windows-1252") return [];
  const at = text.search(/[^\0-\x7f]/);
  const [word] = /\S{0,20}$/.exec(text.slice(Math.max(0, at - 20), at)) ?? [];
  const [rest] = /^\S{0,20}/.exec(text.slice(at, at + 20)) ?? [];
  const message = `this file is not UTF-8, so it is read as Windows-1252, which gives "${word}${rest}"`;
  const hint = "save it as UTF-8 to be sure of every letter";
  return [{ severity: "note", code: "not-utf-8", file, line: lineAt(text, at), message, hint }];
}
