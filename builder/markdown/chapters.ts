import type { Root, RootContent } from "mdast";
import { LIMITS } from "../common/limits.ts";
import { noteLostChapters } from "./lost-chapters.ts";
import { headingIn } from "./mend.ts";
import { nodesIn } from "./nodes.ts";
import { lineOf, type Note } from "./notes.ts";
import { parseMarkdown } from "./parse.ts";
import { readShortcodes, type Shortcode } from "./shortcodes.ts";
import { groupTasks } from "./tasks.ts";

export interface Chapter {
  /** Stands alone: it holds its footnotes, wherever in the text they are written. */
  readonly tree: Root;
  readonly line: number;
  /** In the order of the text, without those that only shape a task. */
  readonly shortcodes: readonly Shortcode[];
}

const startsChapter = (node: RootContent): boolean => node.type === "heading" && node.depth === 2;

function split(nodes: readonly RootContent[], note: Note): RootContent[][] {
  const rule = nodes.findIndex(({ type }) => type === "thematicBreak");
  const front = nodes.slice(0, Math.max(0, rule));
  const chapters = [front];
  for (const node of nodes.slice(rule + 1)) {
    if (startsChapter(node)) chapters.push([]);
    chapters.at(-1)?.push(node);
  }
  const stray =
    rule < 0
      ? undefined
      : front
          .slice(rule)
          .find(
            (node) =>
              !/definition|shortcode/i.test(node.type) &&
              !(node.type === "html" && node.value.startsWith("<!--")),
          );
  if (stray) {
    const message =
      "this lies between the front matter's rule and the first chapter, so it is shown with the front matter";
    note(
      "warning",
      "text-before-chapter",
      lineOf(stray),
      message,
      "move it above the rule, or below a ## heading",
    );
  }
  const swallowed = front.filter(startsChapter);
  if (swallowed[0] && swallowed.length > 1) {
    const message = `the front matter runs up to the rule at line ${lineOf(nodes[rule] ?? {})}, so this heading starts no chapter`;
    note(
      "warning",
      "chapter-in-front-matter",
      lineOf(swallowed[0]),
      message,
      "put a line of --- above the first chapter",
    );
  }
  return chapters;
}

/** A `---` right below a line of text is no rule: it underlines that line, and so makes it a chapter's heading. */
function noteAccidentalHeading(text: string, nodes: readonly RootContent[], note: Note): void {
  const at = nodes.findIndex(startsChapter);
  const [heading, next, rule] = [
    nodes[at],
    nodes[at + 1],
    nodes.findIndex(({ type }) => type === "thematicBreak"),
  ];
  const lineAt = (node: RootContent): string => text.split("\n", lineOf(node)).at(-1) ?? "";
  const isUnderlined = (node: RootContent): boolean =>
    !/^\s*#/.test(lineAt(node)) && !headingIn(lineAt(node));
  if (!heading || !isUnderlined(heading)) return;
  const message = "the --- below this makes it a chapter's heading";
  if (rule === 0 && lineOf(heading) === 2) {
    note("warning", "accidental-heading", 2, message, "remove this block: settings belong in metadata.json");
  } else if ((rule < 0 || rule > at) && next && startsChapter(next) && !isUnderlined(next)) {
    note(
      "warning",
      "accidental-heading",
      lineOf(heading),
      message,
      "to make it a rule, put a blank line above the ---",
    );
  }
}

/** The front matter and then each chapter, or `undefined` if the text is past a limit. */
export function readChapters(text: string, note: Note = () => {}): Chapter[] | undefined {
  const root = parseMarkdown(text, note, { shortcodes: true });
  if (!root) return undefined;
  const chapters = root.children.filter(startsChapter).length;
  if (chapters > LIMITS.steps || text.split("{{").length > LIMITS.shortcodes) {
    const message = `a text can have at most ${LIMITS.steps} chapters and ${LIMITS.shortcodes} shortcodes`;
    return void note("error", "text-too-long", 1, message, "split it into several tutorials");
  }
  noteAccidentalHeading(text, root.children, note);
  noteLostChapters(text, root, note);
  readShortcodes(root, note);
  groupTasks(root, note);
  const footnotes = new Map(
    nodesIn(root.children, "footnoteDefinition").map((node) => [node.identifier, node]),
  );
  return split(root.children, note).map((children) => {
    const used = nodesIn(children, "footnoteReference").flatMap(
      ({ identifier }) => footnotes.get(identifier) ?? [],
    );
    return {
      tree: { type: "root", children: [...children, ...new Set(used)] },
      line: lineOf(children[0] ?? {}),
      shortcodes: nodesIn(children, "shortcode"),
    };
  });
}
