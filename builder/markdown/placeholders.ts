import type { Root } from "mdast";
import { nodesIn } from "./nodes.ts";
import { lineAtOffset, type Note } from "./notes.ts";

/**
 * The sentences that a new tutorial starts with, and what belongs in their place. Tutorials keep them for as long as
 * their authors do, so to reword one, add another entry.
 */
export const PLACEHOLDERS = {
  introduction: { text: "Say here what the learner is going to make.", wanted: "what the learner will make" },
  chapter: { text: "Explain each step above its shortcode.", wanted: "what the chapter's steps do" },
  summary: { text: "A sentence or two for the catalogue.", wanted: "a short description of the tutorial" },
  pytchBuildText: { text: "TODO: Write tutorial", wanted: "an introduction and the chapters" },
  pytchBuildSummary: { text: "TODO: Write summary", wanted: "a short description of the tutorial" },
} as const;

/** An editor may have wrapped the sentence, or the author taken off its full stop. */
const PATTERNS = Object.values(PLACEHOLDERS).map((placeholder) => ({
  ...placeholder,
  pattern: new RegExp(`${placeholder.text.replace(/\.$/, "").replaceAll(" ", "\\s+")}\\b`),
}));

/** Warns of placeholders that learners would read. Those in code or in a comment are ignored. */
export function notePlaceholders(root: Root, note: Note): void {
  for (const node of nodesIn(root.children, "text")) {
    for (const { text, wanted, pattern } of PATTERNS) {
      const at = node.value.search(pattern);
      if (at < 0) continue;
      const line = lineAtOffset(node, at);
      const message = `learners will see the template's placeholder "${text}"`;
      note("warning", "placeholder-text", line, message, `replace it with ${wanted}, and commit the file`);
    }
  }
}
