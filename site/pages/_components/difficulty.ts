import type { MessageKey, Translate } from "../../../locales/translate.ts";

export interface Difficulty {
  /** The same for "Beginner" and "beginner". */
  readonly key: string;
  readonly label: string;
  /** From 1 to 4 for the usual words. An author's own word has none. */
  readonly level: number | undefined;
}

const USUAL = new Map<string, [number, MessageKey]>([
  ["getting started", [1, "pages.gettingStarted"]],
  ["beginner", [2, "pages.beginner"]],
  ["easy", [2, "pages.easy"]],
  ["medium", [3, "pages.medium"]],
  ["intermediate", [3, "pages.intermediate"]],
  ["hard", [4, "pages.hard"]],
  ["advanced", [4, "pages.advanced"]],
]);

export function difficultyOf(written: string | undefined, t: Translate): Difficulty | undefined {
  const label = written?.trim();
  if (!label) return undefined;
  const key = label.toLowerCase();
  const [level, message] = USUAL.get(key) ?? [];
  return { key, level, label: message ? t(message) : label.replace(/^./u, (first) => first.toUpperCase()) };
}

/** Each one once, easiest first, then the authors' own words. */
export function distinctDifficulties(all: readonly (Difficulty | undefined)[]): Difficulty[] {
  const byKey = new Map(all.flatMap((one) => (one ? [[one.key, one] as const] : [])));
  return [...byKey.values()].sort((a, b) => (a.level ?? 5) - (b.level ?? 5));
}
