import type { ChapterOutline, Outline } from "../contracts/course-history.ts";

interface CourseText {
  readonly chapters: readonly { readonly title: string }[];
  readonly steps: readonly {
    readonly slug: string;
    readonly chapter: number;
    readonly alternative?: string;
  }[];
}

export function outlineOf({ chapters, steps }: CourseText): Outline {
  const outline = chapters.map(({ title }) => ({ title, slugs: [] as string[] }));
  for (const { slug, chapter, alternative } of steps) if (!alternative) outline[chapter]?.slugs.push(slug);
  return outline;
}

export const stepCountOf = (outline: Outline): number => new Set(outline.flatMap(({ slugs }) => slugs)).size;

/** The numbers of the chapters that have each key, the front matter aside. */
function chaptersBy(outline: Outline, keysOf: (chapter: ChapterOutline) => readonly string[]) {
  const numbers = new Map<string, number[]>();
  outline.forEach((chapter, number) => {
    for (const key of number > 0 ? keysOf(chapter) : [])
      numbers.set(key, [...(numbers.get(key) ?? []), number]);
  });
  return numbers;
}

/** Authors who number their headings renumber them when they insert a chapter. */
const wordsOf = ({ title }: ChapterOutline): string => title.toLowerCase().replace(/^\d+[.):]? /, "");

const isSame = (a: ChapterOutline, b: ChapterOutline | undefined): boolean =>
  a.title === b?.title && a.slugs.join(" ") === b.slugs.join(" ");

/**
 * For each chapter of `was`, the number of the chapter of `now` that corresponds to it: the one with its steps,
 * else the one with its title, else the one in its place, else the next that is left.
 */
export function matchChapters(was: Outline, now: Outline): number[] {
  const bySlug = chaptersBy(now, ({ slugs }) => slugs);
  const byTitle = chaptersBy(now, (chapter) => [wordsOf(chapter)]);
  const matches = was.map((chapter, number): number | undefined => {
    if (number === 0 || (chapter.slugs.length > 0 && isSame(chapter, now[number]))) return number;
    const sharing = chapter.slugs.flatMap((slug) => bySlug.get(slug) ?? []).sort((a, b) => a - b);
    return sharing.find((other) => byTitle.get(wordsOf(chapter))?.includes(other)) ?? sharing[0];
  });

  const taken = new Set(matches);
  let previous = 0;
  was.forEach((chapter, number) => {
    const free = byTitle.get(wordsOf(chapter))?.filter((other) => !taken.has(other)) ?? [];
    // Several chapters may have one title, such as "Try it".
    matches[number] ??= free.find((other) => other > previous) ?? (free.length === 1 ? free[0] : undefined);
    taken.add(matches[number]);
    previous = matches[number] ?? previous;
  });

  previous = 0;
  return matches.map((match, number) => {
    if (match !== undefined) return (previous = match);
    if (previous + 1 < now.length && !taken.has(previous + 1)) return ++previous;
    return matches.slice(number).find((next) => next !== undefined) ?? now.length - 1;
  });
}
