import type { Element, ElementContent } from "hast";
import { toString } from "hast-util-to-string";
import { unified } from "unified";
import { highlighterFor } from "../../runtime/highlighting/highlight.ts";
import type { CourseStep } from "../../runtime/contracts/course.ts";
import { InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Tutorial } from "../history/tutorial.ts";
import { SizeBudget } from "./size-budget.ts";
import { readChapters, type Chapter } from "./chapters.ts";
import { elementsOnly } from "./pytch-structure.ts";
import { rehypeHighlight } from "./code-blocks.ts";
import { renderCredits, type RenderedCredit } from "./credits.ts";
import { div, element, elementsIn } from "./elements.ts";
import { ShortcodeExpander, rehypeShortcodes } from "./expand-shortcodes.ts";
import { rehypeLinks, type Outline } from "./links.ts";
import { noteInto, type Note } from "./notes.ts";
import { renderMarkdown, sanitizedHtml } from "./sanitize-html.ts";
import type { Shortcode } from "./shortcodes.ts";
import { stepWarnings } from "./step-order.ts";

export interface RenderedChapter {
  readonly title: string;
  readonly excludedFromTrail: boolean;
  readonly content: ElementContent[];
}

export interface RenderedText {
  /** The front matter is chapter 0. */
  readonly chapters: readonly RenderedChapter[];
  readonly summary: ElementContent[];
  readonly steps: readonly CourseStep[];
  readonly credits: readonly RenderedCredit[];
  readonly workInProgress?: { readonly chapter: number; readonly line: number };
  readonly outline: Outline;
  readonly diagnostics: readonly Diagnostic[];
}

function find({ shortcodes }: Chapter, name: Shortcode["name"]): Shortcode | undefined {
  return shortcodes.find((shortcode) => shortcode.name === name);
}

function noteEarlyExclusions(chapters: readonly Chapter[], note: Note): void {
  const exclusions = chapters.map((chapter) => find(chapter, "exclude-from-progress-trail"));
  const lastOnTrail = Math.max(0, exclusions.lastIndexOf(undefined));
  for (const exclusion of exclusions.slice(0, lastOnTrail + 1).filter((found) => found !== undefined)) {
    const hint = "move this chapter to the end, or exclude all those after it too";
    const message = "only the last chapters can be left off the progress trail";
    note("error", "excluded-too-early", exclusion.line, message, hint);
  }
}

function isPicture(node: ElementContent): node is Element {
  return (
    node.type === "element" &&
    node.tagName === "p" &&
    elementsIn(node).some(({ tagName }) => tagName === "img")
  );
}

/** A card from the front matter's first picture, heading and paragraph. */
function summaryFrom(frontMatter: readonly ElementContent[]): ElementContent[] {
  const first = (test: (node: Element) => boolean): Element | undefined =>
    frontMatter.find((node): node is Element => node.type === "element" && test(node));
  const parts = [
    first(isPicture),
    first(({ tagName }) => /^h\d$/.test(tagName)),
    first((node) => node.tagName === "p" && !isPicture(node)),
  ];
  const copies = structuredClone(parts.filter((part) => part !== undefined));
  for (const { properties } of elementsIn(div("copies", {}, copies))) delete properties.id;
  return copies;
}

/** The text and the summary as HTML trees. It throws only if the text is past a limit. */
export async function renderText(tutorial: Tutorial): Promise<RenderedText> {
  const { name } = tutorial;
  const diagnostics: Diagnostic[] = [];
  const file = `${name}/tutorial.md`;
  const note = noteInto(diagnostics, { tutorial: name, file });
  const sources = readChapters(tutorial.text, note);
  if (!sources) throw new InputError(diagnostics);
  noteEarlyExclusions(sources, note);

  if (tutorial.text.trim() === "") {
    const hint = "write a # title, an introduction, a line of ---, and then the ## chapters";
    note("warning", "empty-text", undefined, "this file is empty", hint);
  }

  const budget = new SizeBudget(file);
  const credits = await renderCredits(tutorial, diagnostics, budget);
  const highlight = await highlighterFor(tutorial.engine.syntax);
  const expander = new ShortcodeExpander(tutorial, credits, highlight, budget, note);
  const assetPaths = new Map(tutorial.assets.map(({ path }) => [path.toLowerCase(), path]));
  const outline: Outline = { images: [], links: [], ids: [] };
  const chapters: RenderedChapter[] = [];
  let workInProgress: RenderedText["workInProgress"];
  for (const [chapter, source] of sources.entries()) {
    const children = await sanitizedHtml(source.tree, note, budget, source.shortcodes);
    const page = { type: "root" as const, children };
    const headingTag = chapter === 0 ? "h1" : "h2";
    const heading = elementsIn(page).find(({ tagName }) => tagName === headingTag);
    await unified()
      .use(rehypeLinks, { file, chapter }, assetPaths, outline)
      .use(rehypeHighlight, budget)
      .use(rehypeShortcodes, expander, source.shortcodes, chapter)
      .run(page);
    const title =
      (heading && toString(heading).replace(/\s+/g, " ").trim()) || (chapter === 0 ? name : String(chapter));
    // Pytch's web app refuses a page without a heading.
    if (!heading) page.children.unshift(element(headingTag, {}, [title]));
    chapters.push({
      title,
      excludedFromTrail: find(source, "exclude-from-progress-trail") !== undefined,
      content: elementsOnly(page.children),
    });
    const line = find(source, "work-in-progress")?.line;
    if (line) workInProgress ??= { chapter, line };
  }
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));

  const summaryFile = `${name}/summary.md`;
  const summaryNote = noteInto(diagnostics, { tutorial: name, file: summaryFile });
  let summary: ElementContent[];
  if (!tutorial.summary?.trim()) {
    const hint = "write one: a screenshot, a # heading, and a sentence or two";
    const state = tutorial.summary === undefined ? "missing" : "empty";
    const message = `this file is ${state}, so the catalogue shows the front matter`;
    summaryNote("warning", "no-summary", undefined, message, hint);
    summary = summaryFrom(chapters[0]?.content ?? []);
  } else {
    summary = elementsOnly(await renderMarkdown(tutorial.summary, summaryNote, budget));
    rehypeLinks({ file: summaryFile, chapter: 0 }, assetPaths, outline)({ type: "root", children: summary });
  }
  const screenshot = summary.find(isPicture);
  if (screenshot) screenshot.properties.className = ["image-container"];

  const steps = expander.shown;
  diagnostics.push(...stepWarnings(tutorial, steps));
  return { chapters, summary, steps, credits, workInProgress, outline, diagnostics };
}
