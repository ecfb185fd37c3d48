import { Facet } from "@codemirror/state";
import type { LintOptions } from "../../runtime/diagnostics/lint.ts";
import type { Fragment } from "./fragment.ts";

/** What the editor's extensions need to know about the program that it holds. */
export interface Setting extends LintOptions {
  readonly isPython: boolean;
  readonly fragment?: Fragment;
}

const PLAIN: Setting = { isPython: false };

export const setting = Facet.define<Setting, Setting>({ combine: (values) => values[0] ?? PLAIN });
