import { overlap } from "./similarity.ts";
import type { Grammar } from "./grammar.ts";
import type { Change } from "./timeline.ts";

/** Whether the comments that a change adds are in `code`, in similar words; undefined if it adds none. */
export function hasComments({ before, after }: Change, code: string, grammar: Grammar): boolean | undefined {
  const wordsOf = (comment: string): string[] => comment.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [comment];
  const old = grammar.commentsIn(before.code);
  const added = grammar.commentsIn(after.code).filter((comment) => !old.includes(comment));
  if (added.length === 0) return undefined;
  const mine = grammar.commentsIn(code).filter((comment) => !old.includes(comment));
  return added.every((comment) => mine.some((own) => overlap(wordsOf(comment), wordsOf(own)) >= 0.4));
}

/** Whether the lines that a change reformats are in `code` with exactly that spacing. */
export function hasLayout({ before, after }: Change, code: string): boolean {
  const linesOf = (text: string): string[] =>
    text.split("\n").map((line) => line.trimEnd().replaceAll("'", '"'));
  const [old, mine] = [linesOf(before.code), linesOf(code)];
  const hasNewLines = linesOf(after.code).every((line) => old.includes(line) || mine.includes(line));
  return hasNewLines && (code !== before.code || code === after.code);
}
