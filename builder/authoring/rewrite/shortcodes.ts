import { toString } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { readChapters } from "../../markdown/chapters.ts";
import { repairShortcodes } from "../../markdown/repair-typos.ts";
import { parseMarkdown } from "../../markdown/parse.ts";
import { readShortcodes } from "../../markdown/shortcodes.ts";
import type { History, Snapshot } from "../../history/snapshots.ts";

/** A shortcode that shows a step. */
interface Shown {
  readonly slug: string;
  readonly line: number;
  /** The lines of the task, list or quotation around it, or else its own. */
  readonly block: { readonly first: number; last: number };
}

const STEP_SHORTCODES = ["commit", "jr-commit", "exercise"];
/** A chapter with one of these closes a tutorial, so new steps go before it. */
const CLOSING_SHORTCODES = ["asset-credits", "exclude-from-progress-trail"];

/** Faults in the text are for `check` and `build` to report. */
const ignore = (): void => {};

function shownSteps(text: string): Shown[] {
  const root = parseMarkdown(text, ignore, { shortcodes: true });
  if (!root) return [];
  readShortcodes(root, ignore);
  const shown: Shown[] = [];
  let task: Shown["block"] | undefined;
  for (const child of root.children) {
    const own = child.position && { first: child.position.start.line, last: child.position.end.line };
    visit(child, "shortcode", ({ name, target: slug, line }) => {
      const block = task ?? own ?? { first: line, last: line };
      block.last = Math.max(block.last, line);
      if (name === "learner-task") task = block;
      if (name === "/learner-task") task = undefined;
      if (STEP_SHORTCODES.includes(name)) shown.push({ slug, line, block });
    });
  }
  return shown;
}

export function lineOfStep(text: string, slug: string): number | undefined {
  return shownSteps(text).find((shown) => shown.slug === slug)?.line;
}

export interface ChapterOfSteps {
  readonly title: string;
  readonly line: number;
  readonly slugs: readonly string[];
  readonly closes: boolean;
}

/** The chapters of a text, with the front matter as the first. */
export function chaptersOf(text: string): ChapterOfSteps[] {
  return (readChapters(text) ?? []).map(({ tree, line, shortcodes }) => ({
    title: toString(tree.children.find(({ type }) => type === "heading")),
    line,
    slugs: shortcodes.filter(({ name }) => STEP_SHORTCODES.includes(name)).map(({ target }) => target),
    closes: shortcodes.some(({ name }) => CLOSING_SHORTCODES.includes(name)),
  }));
}

export function shortcodeFor({ layout }: History, slug: string): string {
  return `{{< ${layout.metadata.programKind === "per-method" ? "jr-commit" : "commit"} ${slug} >}}`;
}

/** Adds a paragraph below the first `count` lines. */
function withParagraph(text: string, count: number, paragraph: string): string {
  const lines = text.split("\n");
  const above = lines.slice(0, count).join("\n").replace(/\s*$/, "");
  const below = lines
    .slice(count)
    .join("\n")
    .replace(/^([ \t]*(\n|$))+/, "");
  return [above && `${above}\n\n`, `${paragraph}\n`, below && `\n${below}`].join("");
}

/** Adds a shortcode below all that is written so far, but above closing chapters such as the credits. */
export function withShortcodeLast(text: string, shortcode: string, newChapter?: string): string {
  const chapters = chaptersOf(text);
  const last = chapters.findLastIndex(({ closes, slugs }, at) => at === 0 || !closes || slugs.length > 0);
  const title = newChapter?.replace(/\s+/g, " ") ?? (last > 0 ? undefined : "First steps");
  const paragraph = title === undefined ? shortcode : `## ${title}\n\n${shortcode}`;
  return withParagraph(text, (chapters[last + 1]?.line ?? Infinity) - 1, paragraph);
}

/** Adds a step's shortcode between those of the steps around it, unless the author has already written one. */
export function withShortcodeAmong(
  text: string,
  slug: string,
  shortcode: string,
  earlier: readonly Snapshot[],
  later: readonly Snapshot[],
): string {
  const shown = new Map(
    shownSteps(text)
      .toReversed()
      .map((step) => [step.slug, step]),
  );
  if (shown.has(slug)) return text;
  const shownOf = (steps: readonly Snapshot[]): Shown[] =>
    steps.flatMap((step) => shown.get(step.slug ?? "") ?? []);
  const [above, below] = [shownOf(earlier).at(-1), shownOf(later)[0]];
  if (above)
    return withParagraph(text, above.block === below?.block ? above.line : above.block.last, shortcode);
  return below ? withParagraph(text, below.block.first - 1, shortcode) : withShortcodeLast(text, shortcode);
}

/** Changes each shortcode that shows a step. A line left empty is removed, with a blank line beside it. */
function withShortcodesChanged(
  text: string,
  slug: string,
  change: (start: string, end: string) => string,
): string {
  const lines = text.split("\n");
  const pattern = /(\{\{\s*<\s*(?:commit|jr-commit|exercise)\s+)([^\s>}]+)(.*?\}\}|.*)/gi;
  const numbers = new Set(shownSteps(text).flatMap((shown) => (shown.slug === slug ? shown.line : [])));
  for (const at of [...numbers].map((line) => line - 1).reverse()) {
    const typed = lines[at] ?? "";
    const line = (repairShortcodes(typed) ?? typed).replace(pattern, (all, start, named, end) =>
      named === slug ? change(start, end) : all,
    );
    if (line.trim() !== "") lines[at] = line;
    else if (lines[at - 1] === "" && lines[at + 1] === "") lines.splice(at - 1, 2);
    else lines[at] = "";
  }
  return lines.join("\n");
}

export function withSlugRenamed(text: string, from: string, to: string): string {
  return withShortcodesChanged(text, from, (start, end) => start + to + end);
}

export function withoutShortcode(text: string, slug: string): string {
  return withShortcodesChanged(text, slug, () => "");
}

/** Moves a step's shortcode. Returns `undefined` if it is repeated or inside a task or list. */
export function withShortcodeMoved(
  text: string,
  slug: string,
  earlier: readonly Snapshot[],
  later: readonly Snapshot[],
): string | undefined {
  const [shown, ...repeats] = shownSteps(text).filter((step) => step.slug === slug);
  if (!shown) return text;
  const shortcode = text.split("\n")[shown.line - 1]?.trim() ?? "";
  if (repeats.length > 0 || shown.block.first !== shown.block.last || shortcode.lastIndexOf("{{") !== 0)
    return undefined;
  return withShortcodeAmong(withoutShortcode(text, slug), slug, shortcode, earlier, later);
}

/** A note at the line of `text` that shows a step, if any does. */
export function adviceAt(
  { layout, textPath }: History,
  text: string,
  slug: string,
  message: string,
  hint: string,
): Diagnostic[] {
  const [file, line] = [`${layout.name}/${textPath}`, lineOfStep(text, slug)];
  return line === undefined
    ? []
    : [{ severity: "note", code: "text-to-revise", file, line, slug, message, hint }];
}
