import { importsOf } from "./imports.ts";

/** The line of `import pytch`, or 0. */
export function lineOfPytchImport(code: string): number {
  const found = importsOf(code).find(({ module }) => module === "pytch");
  return found ? code.slice(0, found.start).split(/\r\n?|\n/).length : 0;
}
