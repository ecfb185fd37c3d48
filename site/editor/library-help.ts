import { LIBRARY_MODULES } from "../../runtime/libraries/modules.ts";

const COMMON = ["_colours", "_dialogs", "_events", "_fonts", "_keys", "_window"];

/** The parts of each module that is written in several. A later definition of a name overrides an earlier one. */
const PARTS = new Map([
  ["turtle", ["_turtle_screen", "_turtle_moves", "_turtle_pen", "_turtle_turtle"]],
  ["gturtle", [...COMMON, "gturtle", "_gturtle_turtle"]],
  ["gpanel", [...COMMON, "_gpanel_bitmaps", "_gpanel_diagrams", "_gpanel_figures", "gpanel"]],
]);

const DOCUMENTED = /^ *def ([a-z]\w*)\((?:self(?:, )?)?(.*)\):\n *"""([^]*?)"""/gim;
const SHORT_NAME = /^ *((?:\w+ = )+)(\w+)$/gm;

/** The parameters and docstring of each of a library module's functions. */
function moduleHelp(module: string): Map<string, { suffix: string; doc: string }> {
  const source = (PARTS.get(module) ?? [module]).map((part) => LIBRARY_MODULES[part]).join("\n");
  const help = new Map<string, { suffix: string; doc: string }>();
  for (const [, name = "", parameters, doc = ""] of source.matchAll(DOCUMENTED)) {
    help.set(name, { suffix: `(${parameters})`, doc: doc.replace(/\s+/g, " ").trim() });
  }
  for (const [, names = "", original = ""] of source.matchAll(SHORT_NAME)) {
    const entry = help.get(original);
    if (entry) for (const name of names.split(" = ")) help.set(name, help.get(name) ?? entry);
  }
  return help;
}

export function withLibraryHelp<T extends { name: string; module?: string }>(suggestions: readonly T[]): T[] {
  const modules = new Set(suggestions.map(({ module }) => module));
  const help = new Map([...modules].map((module) => [module, moduleHelp(module ?? "")]));
  return suggestions.map((one) => ({ ...help.get(one.module)?.get(one.name), ...one }));
}
