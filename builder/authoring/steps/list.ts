import { diffLines } from "diff";
import { withPlainTag } from "../../history/commits.ts";
import type { History } from "../../history/snapshots.ts";
import { chaptersOf } from "../rewrite/shortcodes.ts";

export interface ListedStep {
  /** Null for a commit that changes the code without being a step. */
  readonly slug: string | null;
  readonly commit: string;
  /** Without the tag. */
  readonly subject: string;
  /** Null where the text does not show the step. */
  readonly chapter: number | null;
  readonly chapterTitle: string | null;
  readonly added: number;
  readonly removed: number;
}

/** The steps, and the untagged changes to the code between them, oldest first. */
export function listSteps({ line, text }: History): ListedStep[] {
  const chapters = chaptersOf(text);
  return line.slice(1).flatMap(({ slug, code, commit }, index) => {
    const before = line[index]?.code ?? "";
    if (!slug && code === before) return [];
    const parts = diffLines(before, code);
    const count = (kind: "added" | "removed"): number =>
      parts.reduce((sum, part) => sum + (part[kind] ? part.count : 0), 0);
    const chapter = chapters.findIndex(({ slugs }) => slug && slugs.includes(slug));
    return {
      slug: slug ?? null,
      commit: commit.id,
      subject: withPlainTag(commit.subject)
        .slice(slug ? `{#${slug}}`.length : 0)
        .trim(),
      chapter: chapter < 0 ? null : chapter,
      chapterTitle: chapters[chapter]?.title ?? null,
      added: count("added"),
      removed: count("removed"),
    };
  });
}

/** One line a step, under its chapter. */
export function formatSteps(steps: readonly ListedStep[]): string {
  const width = steps.reduce((widest, { slug }) => Math.max(widest, slug?.length ?? 0), 10);
  let lastHeading: string | undefined;
  const lines = steps.flatMap(({ slug, commit, subject, chapter, chapterTitle, added, removed }) => {
    const size = [added > 0 && `+${added}`, removed > 0 && `-${removed}`].filter(Boolean).join(" ");
    const remark = slug ? subject : `(not a step) ${subject}`;
    const row = `  ${(slug ?? commit.slice(0, 10)).padEnd(width)}  ${size.padEnd(7)}  ${remark}`.trimEnd();
    const heading = chapter === null ? "Not in the text" : `Chapter ${chapter}: ${chapterTitle}`;
    if (!slug || heading === lastHeading) return [row];
    return [(lastHeading = heading), row];
  });
  return lines.join("\n");
}
