/**
 * A Pytch program must play as it does on the reference VM, even where that departs from CPython. So the
 * repairs that could change a working program's results are made only for programs without `import pytch`.
 */
export const dialect = { followsReference: false };

/** The line of `import pytch`, or 0. */
export function lineOfPytchImport(code: string): number {
  return code.split(/\r\n?|\n/).findIndex((line) => /^\s*(import|from)\s[^#]*\bpytch\b/.test(line)) + 1;
}
