import { panelFor } from "./choose-panel.ts";
import { markEndlessLoops } from "./endless-loops.ts";
import { rewriteRepeat } from "./repeat.ts";

/** The learner's code as the drawing modules want it compiled, line for line. */
export function rewriteProgram(code: string): string {
  return panelFor(code) ? markEndlessLoops(rewriteRepeat(code)) : code;
}
