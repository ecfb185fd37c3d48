import { readdirSync, statSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import type { ProgramFile } from "../../runtime/contracts/engine-protocol.ts";
import { kindOf } from "../../runtime/project-file/file-names.ts";
import { fault } from "../common/diagnostic.ts";
import { LIMITS, megabytes } from "../common/limits.ts";
import { readWithin } from "./read-file.ts";

const NEVER_ASSETS = /^(\.|README|(tutorial-assets|asset-src|node_modules|__pycache__)$)/i;
const ASSET_FOLDERS = /^(project-assets|wheels)$/i;

function tooMuch(folder: string, what: string): Error {
  const message = `this folder holds more than ${what}`;
  return fault({
    code: "project-too-large",
    file: folder,
    message,
    hint: "give the program a folder of its own",
  });
}

function* pathsBelow(folder: string, enter = /^/): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (NEVER_ASSETS.test(entry.name)) continue;
    if (entry.isFile() || (entry.isSymbolicLink() && kindOf(entry.name) !== "other" && isFile(path)))
      yield path;
    else if (entry.isDirectory() && enter.test(entry.name)) yield* pathsBelow(path);
  }
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

function filesAt(folder: string, paths: Iterable<string>): ProgramFile[] {
  const files = new Map<string, ProgramFile & { readonly path: string }>();
  let [count, total] = [0, 0];
  for (const path of paths) {
    const name = basename(path).normalize();
    const bytes = readWithin(path, LIMITS.fileBytes);
    if (++count > LIMITS.files) throw tooMuch(folder, `${LIMITS.files} files`);
    if ((total += bytes.length) > LIMITS.assetBytes) throw tooMuch(folder, megabytes(LIMITS.assetBytes));
    const twin = files.get(name);
    if (!twin) files.set(name, { name, bytes, path });
    else if (kindOf(name) !== "other" && Buffer.compare(twin.bytes, bytes) !== 0) {
      const message = `${twin.path} has the same name, and a program knows its assets by name alone`;
      throw fault({ code: "repeated-asset-name", file: path, message, hint: "rename one of them" });
    }
  }
  return [...files.values()].map(({ name, bytes }) => ({ name, bytes }));
}

/** Everything below a project's folder. */
export function filesOfFolder(folder: string): ProgramFile[] {
  return filesAt(folder, pathsBelow(folder));
}

/**
 * The files that go with a program file. It may lie in a folder of unrelated things, so these are only its
 * `project-assets/` and `wheels/`, and those files beside it of a type that the code names.
 */
export function filesBeside(folder: string, code: string): ProgramFile[] {
  const belongs = (path: string): boolean => {
    const name = basename(path).normalize();
    const mentioned = kindOf(name) === "other" ? name : name.slice(name.lastIndexOf("."));
    return relative(folder, path).includes(sep) || code.normalize().includes(mentioned);
  };
  return filesAt(folder, [...pathsBelow(folder, ASSET_FOLDERS)].filter(belongs));
}
