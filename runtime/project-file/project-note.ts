import { t, type KeyIn, type Translate, type Values } from "../../locales/translate.ts";

/** Something that a learner should know about a zip that was opened or written all the same. */
export class ProjectNote {
  constructor(
    readonly code: KeyIn<"zip-notes">,
    private readonly values: Values = {},
  ) {}

  inLanguage(translate: Translate): string {
    return translate(`zip-notes.${this.code}`, this.values);
  }
}

const MAX_SHOWN = 5;

/** One paragraph, which stays short however much was repaired. */
export function describeRepairs(repairs: readonly ProjectNote[], translate: Translate = t): string {
  const count = repairs.length - MAX_SHOWN;
  const more = count > 0 ? [new ProjectNote("more", { count })] : [];
  return [...repairs.slice(0, MAX_SHOWN), ...more].map((note) => note.inLanguage(translate)).join(" ");
}
