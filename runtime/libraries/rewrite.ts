import { LIBRARIES } from "./registry.ts";

/** The learner's code as the libraries want it compiled, line for line. */
export function rewritten(code: string): string {
  return LIBRARIES.reduce((text, library) => library.rewrite?.(text) ?? text, code);
}
