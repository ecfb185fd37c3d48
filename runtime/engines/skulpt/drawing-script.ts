import { DRAWING_FILE } from "../../contracts/engines.ts";
import type { LibraryHost } from "../../contracts/python-library.ts";
import { PythonError } from "../../libraries/common/python-error.ts";
import { mayDraw } from "../../libraries/drawing/may-draw.ts";
import type * as Script from "./drawing.ts";

export type Drawing = typeof Script;

const NO_DRAWING: Drawing = { PythonError, LIBRARY_MODULES: {}, LIBRARIES: [] };

let bytes: Uint8Array | undefined;
let drawing: Drawing | undefined;

/** Keeps drawing.js if it is among the files that the host has sent. */
export function receiveFiles(files: Readonly<Record<string, Uint8Array>>): void {
  bytes ??= files[DRAWING_FILE];
}

/** The drawing modules, or none for a run that cannot use them. A page sends the script by the same rule. */
export function drawingFor({ program, options }: LibraryHost): Drawing {
  if (!bytes || !mayDraw(program.code, options.check)) return NO_DRAWING;
  return (drawing ??= new Function(`${new TextDecoder().decode(bytes)};return exported`)() as Drawing);
}
