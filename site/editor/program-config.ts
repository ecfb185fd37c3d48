import { Facet } from "@codemirror/state";
import type { LintOptions } from "../../runtime/diagnostics/lint.ts";

/** The program around a block that is edited on its own. */
export interface Fragment {
  /** Every line above the block, each with its line end. */
  readonly before: string;
  /** Every line below it. */
  readonly after: string;
  /** What was taken off the start of each of the block's lines. */
  readonly indent: string;
}

/** What the editor's extensions need to know about the program that it holds. */
export interface ProgramConfig extends LintOptions {
  readonly isPython: boolean;
  readonly fragment?: Fragment;
}

const PLAIN: ProgramConfig = { isPython: false };

export const programConfig = Facet.define<ProgramConfig, ProgramConfig>({
  combine: (values) => values[0] ?? PLAIN,
});
