import type { Root } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { LIMITS } from "../common/limits.ts";
import { noteTooDeep, tooDeepIn } from "./depth.ts";
import { syntaxFor } from "./syntax-extensions.ts";
import { repairText } from "./repair-typos.ts";
import { nodesIn } from "./nodes.ts";
import { remarkNormalize } from "./normalize.ts";
import { lineOf, type Note } from "./notes.ts";
import { ParseBudget, ParseRefused } from "./parse-budget.ts";
import { notePlaceholders } from "./placeholders.ts";

interface Options {
  readonly shortcodes?: boolean;
  /** Texts that share a budget are limited together. */
  readonly budget?: ParseBudget;
}

function parseAsTyped(text: string, note: Note, options: Options): Root | undefined {
  const { shortcodes = false, budget = new ParseBudget() } = options;
  const tooLarge = (): undefined => {
    const message = "this is too long, once each use of a link is written out";
    return void note("error", "file-too-large", 1, message, "shorten it, or move data into an asset");
  };
  if (text.length > LIMITS.textBytes) return tooLarge();
  const syntax = syntaxFor(text, { shortcodes });
  try {
    const processor = unified()
      .use(remarkParse)
      .data("micromarkExtensions", [...syntax.map(({ tokens }) => tokens), budget.meter(text)])
      .data(
        "fromMarkdownExtensions",
        syntax.map(({ nodes }) => nodes),
      )
      .use(remarkNormalize);
    const parsed = processor.parse(text.replace(/\r\n?/g, "\n"));
    // The depth is checked first, because the plugins are recursive.
    const tooDeep = tooDeepIn(parsed);
    if (tooDeep) return void noteTooDeep(note, lineOf(tooDeep));
    const tree = processor.runSync(parsed);
    // One long definition can be referred to any number of times.
    const links = [...nodesIn(tree.children, "link"), ...nodesIn(tree.children, "image")];
    const written = links.reduce((sum, { url, title }) => sum + url.length + (title?.length ?? 0), 0);
    return written > 4 * LIMITS.textBytes ? tooLarge() : tree;
  } catch (error) {
    // An image's alt text is flattened by recursion while it is parsed, which can overflow the stack.
    if (error instanceof RangeError) return void noteTooDeep(note, 1);
    if (!(error instanceof ParseRefused)) throw error;
    return void error.report(note);
  }
}

/** The tree of what an author's Markdown plainly means, or `undefined` with a note if it is past a limit. */
export function parseMarkdown(text: string, note: Note, options: Options = {}): Root | undefined {
  const asTyped = parseAsTyped(text, note, options);
  const repaired = asTyped ? repairText(text, asTyped, options) : text;
  const root = repaired === text ? asTyped : parseAsTyped(repaired, note, options);
  if (root) notePlaceholders(root, note);
  return root;
}
