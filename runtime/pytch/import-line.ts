const IMPORTS_PYTCH = /^([^#]*;)?\s*(from\s+pytch\b|import\s+([^#]*,\s*)?pytch\b)/;

/** The line of `import pytch`, or 0. */
export function lineOfPytchImport(code: string): number {
  return code.split(/\r\n?|\n/).findIndex((line) => IMPORTS_PYTCH.test(line)) + 1;
}
