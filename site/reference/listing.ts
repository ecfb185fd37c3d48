import { MODULE_HELP } from "docstrings";
import { t, type KeyIn } from "../../locales/translate.ts";
import type { Example, HelpEntry, ModuleHelp } from "../../runtime/contracts/module-help.ts";
import { importsOf } from "../../runtime/python-source/imports.ts";
import { searcher } from "./search.ts";

const BASICS = "builtins";

/** An entry with the module that it is from. */
export interface Listed {
  readonly help: ModuleHelp;
  readonly entry: HelpEntry;
}

/** The modules to show for a program: those with help that it imports, libraries first, and then the basics. */
export function modulesFor(code: string): string[] {
  const imported = new Set(importsOf(code).map(({ module }) => module));
  return [...[...MODULE_HELP.keys()].filter((name) => name !== BASICS && imported.has(name)), BASICS];
}

/** The entries of some modules. An example that uses `self` is for a sprite, so it is left out where there is none. */
export function entriesIn(modules: readonly ModuleHelp[]): Listed[] {
  const isGame = modules.some(({ module }) => module === "pytch");
  const suits = ({ code }: Example): boolean => isGame || !/\bself\b/.test(code);
  return modules.flatMap((help) =>
    help.entries.map((entry) => ({ help, entry: { ...entry, examples: entry.examples.filter(suits) } })),
  );
}

/** A name that ends in "_" stands for a part of the language, such as `if_else_`. */
export function titleOf({ name }: HelpEntry): string {
  return name.endsWith("_") ? name.replaceAll("_", " ").trim() : name;
}

export function moduleTitle({ module }: ModuleHelp): string {
  return module === BASICS ? t("reference.basics") : module;
}

export function blockWords(key: string): string {
  return t(`blocks.${key as KeyIn<"blocks">}`);
}

export function topicTitle({ help, entry: { topic } }: Listed): string {
  if (topic) return blockWords(topic);
  return t(help.entries.some((entry) => entry.topic) ? "reference.more" : "reference.all");
}

export function searchIn(listed: readonly Listed[]): (query: string) => Listed[] {
  return searcher(listed, (one) => {
    const { name, aliases, doc, details, examples } = one.entry;
    return {
      names: [name, ...aliases],
      blocks: examples.flatMap(({ scratch }) => (scratch ? blockWords(scratch.block) : [])),
      description: `${doc} ${details}`,
      examples: examples.map(({ code }) => code).join("\n"),
      headings: `${moduleTitle(one.help)} ${topicTitle(one)}`,
    };
  });
}
