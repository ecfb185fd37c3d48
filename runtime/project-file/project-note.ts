import { translator, type Language, type Values } from "../text/language.ts";
import de from "./notes/de.json";
import en from "./notes/en.json";
import fr from "./notes/fr.json";

/** Something that a learner should know about a zip that was opened or written all the same. */
export class ProjectNote {
  constructor(
    readonly code: keyof typeof en,
    private readonly values: Values = {},
  ) {}

  inLanguage(language: Language): string {
    return translator({ en, de, fr }, language)(this.code, this.values);
  }
}

const MOST_SHOWN = 5;

/** One paragraph, which stays short however much was repaired. */
export function describeRepairs(repairs: readonly ProjectNote[], language: Language): string {
  const count = repairs.length - MOST_SHOWN;
  const more = count > 0 ? [new ProjectNote("more", { count })] : [];
  return [...repairs.slice(0, MOST_SHOWN), ...more].map((note) => note.inLanguage(language)).join(" ");
}
