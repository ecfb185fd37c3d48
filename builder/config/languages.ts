// Finds the languages in Stepbook's locales/ folder and in a site's own, and lays their wording together.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Messages } from "../../locales/translate.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { InputError } from "../common/diagnostic.ts";
import { distPath } from "../common/installation.ts";
import { FILE_NAMES, readLanguageFolder } from "./language-folder.ts";

const BUILT_IN_LOCALES = distPath("..", "locales");

/** A language's code as browsers spell it. They refuse to format dates and numbers for one that is malformed. */
export function languageCode(name: string): string | undefined {
  try {
    const [code] = /^[a-z]{2,3}(-|$)/i.test(name) ? Intl.getCanonicalLocales(name) : [];
    // An alias such as "tl" stays as it is written, since the config names it so.
    return code?.toLowerCase() === name.toLowerCase() ? code : code && name;
  } catch {
    return undefined;
  }
}

/** Each language's folder, by its code. */
function foldersIn(locales: string | undefined): Map<string, string> {
  const folders = new Map<string, string>();
  if (locales === undefined || !existsSync(locales) || !statSync(locales).isDirectory()) return folders;
  for (const name of readdirSync(locales)) {
    const [code, folder] = [languageCode(name), join(locales, name)];
    if (code && statSync(folder, { throwIfNoEntry: false })?.isDirectory()) folders.set(code, folder);
  }
  return folders;
}

/** The files of wording below a folder, as `LANGUAGE/AREA.json`. */
export function languageFilesIn(locales: string): string[] {
  return [...foldersIn(locales).values()].flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && FILE_NAMES.includes(entry.name.toLowerCase()))
      .map(({ name }) => `${basename(folder)}/${name}`),
  );
}

/** Stepbook's languages and those in a site's `locales` folder, with English first. */
export function languagesWith(locales?: string): [string, ...string[]] {
  const codes = new Set([...foldersIn(BUILT_IN_LOCALES).keys(), ...foldersIn(locales).keys()]);
  return ["en", ...[...codes].filter((code) => code !== "en").sort()];
}

/**
 * The wording of a language. `de-AT` builds on `de`, and a site's own files on Stepbook's.
 * Stepbook's English is left out, since `translator` falls back to it. Faults are thrown as an `InputError`.
 */
export function translationsFor(language: string, locales?: string): Messages {
  const [builtIn, own] = [foldersIn(BUILT_IN_LOCALES), foldersIn(locales)];
  builtIn.delete("en");
  const diagnostics: Diagnostic[] = [];
  const areas = [...new Set(["en", language.replace(/-.*/, ""), language])]
    .flatMap((code) => [builtIn.get(code) ?? [], own.get(code) ?? []].flat())
    .flatMap((folder) => readLanguageFolder(folder, diagnostics));
  if (diagnostics.length > 0) throw new InputError(diagnostics);
  const translations: Record<string, Messages[string]> = {};
  for (const [area, messages] of areas) translations[area] = { ...translations[area], ...messages };
  return translations;
}
