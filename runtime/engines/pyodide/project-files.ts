import { openArchive } from "../../project-file/archive.ts";
import { ProjectError } from "../../project-file/project-error.ts";
import { PythonError } from "../../libraries/common/python-error.ts";
import type { ProgramFile } from "../../contracts/engine-protocol.ts";
import { PACKAGES, PROJECT, writeFile } from "./file-system.ts";
import type { FileSystem } from "./emscripten.ts";

const staysInside = (path: string): boolean =>
  path.split("/").every((part) => !["", ".", ".."].includes(part));

function unpack({ name, bytes }: ProgramFile): [string, Uint8Array][] {
  const refusal = (reason: string): PythonError =>
    new PythonError("ImportError", `${name} cannot be installed. ${reason}`);
  try {
    const entries = openArchive(bytes).filter(({ path }) => staysInside(path));
    const compiled = entries.find(({ path }) => /\.(so|pyd|dylib)$/.test(path));
    if (compiled) throw refusal(`Only pure Python can be used, and ${compiled.path} is compiled code.`);
    return entries.map((entry) => [entry.path, entry.read()]);
  } catch (thrown) {
    if (!(thrown instanceof ProjectError)) throw thrown;
    const isTooBig = /too-(big|many)/.test(thrown.code);
    throw refusal(isTooBig ? "It is too big." : "It is damaged, or is not a wheel.");
  }
}

/** Puts a project's files in the current folder, and installs its wheels. Throws a `PythonError`. */
export function installFiles(fs: FileSystem, files: readonly ProgramFile[]): void {
  for (const file of files) {
    if (/\.whl$/i.test(file.name)) {
      for (const [path, bytes] of unpack(file)) {
        writeFile(fs, `${PACKAGES}/${path.replace(/^[^/]+\.data\/purelib\//, "")}`, bytes);
      }
    } else if (staysInside(file.name)) writeFile(fs, `${PROJECT}/${file.name}`, file.bytes);
  }
}
