import { MODULE_HELP } from "docstrings";
import { spliced } from "../../../runtime/per-method/splices.ts";
import { planInsertion } from "../../../site/reference/plan-insertion.ts";

/** Each module's help, by the module's name. */
export const HELP = Object.fromEntries(
  await Promise.all([...MODULE_HELP].map(async ([name, load]) => [name, (await load()).default])),
);

export const examplesOf = (module) =>
  HELP[module].entries.flatMap((entry) =>
    entry.examples.map((example) => ({ help: HELP[module], entry, ...example })),
  );

/** The program with the example inserted at its "|", or the reason why it cannot go there. */
export function inserted(example, program, around = {}) {
  const text = program.replace("|", "");
  const edits = planInsertion(example, { text, cursor: program.indexOf("|"), ...around }, HELP.pytch);
  return typeof edits === "string" ? edits : spliced(text, ...edits);
}
