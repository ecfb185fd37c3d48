import type { ProgramFile } from "../contracts/engine-protocol.ts";

/** The file that a program means by `name`. macOS and Windows spell `café.png` with different code points. */
export function findFile(files: readonly ProgramFile[], name: string): ProgramFile | undefined {
  const wanted = name.normalize();
  return files.find((file) => file.name === name) ?? files.find((file) => file.name.normalize() === wanted);
}
