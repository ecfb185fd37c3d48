import type { Node, Root, RootContent } from "mdast";
import { unified } from "unified";
import { LIMITS } from "../common/limits.ts";
import { remarkHeadingWarnings } from "./heading-warnings.ts";
import { nodesIn, startsChapter } from "./nodes.ts";
import { lineOf, type Note } from "./notes.ts";
import { parseMarkdown } from "./parse.ts";
import { remarkShortcodes, type Shortcode } from "./shortcodes.ts";
import { remarkTasks } from "./tasks.ts";

export interface Chapter extends Node {
  readonly type: "chapter";
  /** Includes the footnotes that the chapter uses, wherever in the text they are written. */
  readonly tree: Root;
  readonly line: number;
  /** In the order of the text, without those that only shape a task. */
  readonly shortcodes: readonly Shortcode[];
}

declare module "mdast" {
  interface RootContentMap {
    chapter: Chapter;
  }
}

function split(nodes: readonly RootContent[], note: Note): RootContent[][] {
  const rule = nodes.findIndex(({ type }) => type === "thematicBreak");
  const front = nodes.slice(0, Math.max(0, rule));
  const chapters = [front];
  for (const node of nodes.slice(rule + 1)) {
    if (startsChapter(node)) chapters.push([]);
    chapters.at(-1)?.push(node);
  }
  const isShown = (node: RootContent): boolean =>
    !/definition|shortcode/i.test(node.type) && !(node.type === "html" && node.value.startsWith("<!--"));
  const stray = rule < 0 ? undefined : front.slice(rule).find(isShown);
  if (stray) {
    const message =
      "this lies between the front matter's rule and the first chapter, so it is shown with the front matter";
    const hint = "move it above the rule, or below a ## heading";
    note("warning", "text-before-chapter", lineOf(stray), message, hint);
  }
  const swallowed = front.filter(startsChapter);
  if (swallowed[0] && swallowed.length > 1) {
    const message = `the front matter runs up to the rule at line ${lineOf(nodes[rule] ?? {})}, so this heading starts no chapter`;
    const hint = "put a line of --- above the first chapter";
    note("warning", "chapter-in-front-matter", lineOf(swallowed[0]), message, hint);
  }
  return chapters;
}

/** Groups a text's blocks into the front matter and then each chapter. */
function remarkChapters(note: Note) {
  return (tree: Root): void => {
    const footnotes = new Map(
      nodesIn(tree.children, "footnoteDefinition").map((node) => [node.identifier, node]),
    );
    tree.children = split(tree.children, note).map((blocks) => {
      const used = nodesIn(blocks, "footnoteReference").flatMap(
        ({ identifier }) => footnotes.get(identifier) ?? [],
      );
      return {
        type: "chapter",
        tree: { type: "root", children: [...blocks, ...new Set(used)] },
        line: lineOf(blocks[0] ?? {}),
        shortcodes: nodesIn(blocks, "shortcode"),
      };
    });
  };
}

/** The front matter and then each chapter, or `undefined` if the text is past a limit. */
export function readChapters(text: string, note: Note = () => {}): Chapter[] | undefined {
  const tooLong = (): undefined => {
    const message = `a text can have at most ${LIMITS.steps} chapters and ${LIMITS.shortcodes} shortcodes`;
    return void note("error", "text-too-long", 1, message, "split it into several tutorials");
  };
  if (text.split("{{").length > LIMITS.shortcodes) return tooLong();
  const tree = parseMarkdown(text, note, { shortcodes: true });
  if (!tree) return undefined;
  if (tree.children.filter(startsChapter).length > LIMITS.steps) return tooLong();
  unified()
    .use(remarkHeadingWarnings, text, note)
    .use(remarkShortcodes, note)
    .use(remarkTasks, note)
    .use(remarkChapters, note)
    .runSync(tree);
  return nodesIn(tree.children, "chapter");
}
