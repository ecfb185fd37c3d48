import { MODULE_HELP } from "docstrings";
import type { HelpEntry, ModuleHelp } from "../../runtime/contracts/module-help.ts";

/** Downloads what a module's docstrings say. Gives nothing for a module that has no help. */
export async function helpOn(module: string): Promise<ModuleHelp | undefined> {
  return (await MODULE_HELP.get(module)?.())?.default;
}

/** The suggestions, with help added to those that come from a module. Help that cannot be downloaded is left out. */
export async function withLibraryHelp<T extends { name: string; module?: string }>(
  suggestions: readonly T[],
): Promise<T[]> {
  const modules = new Set(suggestions.flatMap(({ module }) => module ?? []));
  const entries = new Map<string, HelpEntry>();
  for (const help of await Promise.all([...modules].map((module) => helpOn(module).catch(() => undefined))))
    for (const entry of help?.entries.filter(({ isMember }) => !isMember) ?? [])
      for (const name of [entry.name, ...entry.aliases]) entries.set(`${help?.module}.${name}`, entry);
  return suggestions.map((one) => {
    const { suffix, doc, details } = entries.get(`${one.module}.${one.name}`) ?? {};
    return { suffix, doc, details, ...one };
  });
}
