import { readFileSync, statSync } from "node:fs";
import { fault } from "../common/diagnostic.ts";
import { sizeAndLimit } from "../common/limits.ts";

/** A file that was named on the command line, refused before it is read if it is past `limit` bytes. */
export function readWithin(path: string, limit: number): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) {
    const message = stats ? "this is a folder, not a file" : "there is no such file";
    throw fault({ code: "no-such-file", file: path, message, hint: "check the path" });
  }
  if (stats.size <= limit) return readFileSync(path);
  const message = `this file is ${sizeAndLimit(stats.size, limit)}`;
  throw fault({ code: "file-too-large", file: path, message, hint: "check that it is the file you meant" });
}
