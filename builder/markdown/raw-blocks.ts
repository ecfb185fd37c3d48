import type { Code, Html, Root } from "mdast";
import { nodesIn } from "./nodes.ts";
import { lineOf } from "./notes.ts";

/** A block whose lines are not read as Markdown. */
export interface RawBlock {
  readonly node: Code | Html;
  /** `verbatim` is HTML that runs to its own end mark, such as a comment; other `html` runs to a blank line. */
  readonly kind: "fenced" | "indented" | "verbatim" | "html";
  /** The line of `content[0]`. */
  readonly first: number;
  readonly content: readonly string[];
}

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

function rawBlock(node: Code | Html, lines: readonly string[]): RawBlock {
  const [first, content] = [lineOf(node), node.value.split("\n")];
  if (node.type === "html") {
    const isVerbatim = /<(!--|\?|!\[CDATA\[|(pre|code|script|style|textarea)\b)/i.test(node.value);
    return { node, kind: isVerbatim ? "verbatim" : "html", first, content };
  }
  // The tree does not say how code was marked, so look for a fence on its first line that is not part of the code.
  const fence = /(```|~~~).*/.exec(lines[first - 1] ?? "")?.[0].trim();
  const isFenced =
    fence !== undefined && !(/^[ >]*( {4}|\t)/.test(lines[first - 1] ?? "") && content[0]?.includes(fence));
  return isFenced
    ? { node, kind: "fenced", first: first + 1, content }
    : { node, kind: "indented", first, content };
}

/** The code and the HTML of a text. */
export function rawBlocksIn(root: Root, lines: readonly string[]): RawBlock[] {
  const inline = new Set(
    (["paragraph", "heading", "table"] as const).flatMap((type) =>
      nodesIn(nodesIn(root.children, type), "html"),
    ),
  );
  const html = nodesIn(root.children, "html").filter((node) => !inline.has(node));
  return [...nodesIn(root.children, "code"), ...html].map((node) => rawBlock(node, lines));
}
