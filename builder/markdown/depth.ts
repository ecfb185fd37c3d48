import { LIMITS } from "../common/limits.ts";
import type { Note } from "./notes.ts";

interface Nested {
  readonly children?: readonly Nested[];
  readonly position?: { readonly start: { readonly line: number } };
}

/** A node that lies deeper than the limit, if there is one. */
export function tooDeepIn(node: Nested, depth = 0): Nested | undefined {
  if (depth > LIMITS.markdownDepth) return node;
  for (const child of node.children ?? []) {
    const found = tooDeepIn(child, depth + 1);
    if (found) return found;
  }
  return undefined;
}

export function countNodes({ children = [] }: Nested): number {
  return children.reduce((sum, child) => sum + countNodes(child), 1);
}

export function noteTooDeep(note: Note, line: number): void {
  const message = `this is nested more than ${LIMITS.markdownDepth} deep`;
  const hint = "put fewer quotes, lists or HTML elements inside one another";
  note("error", "nested-too-deep", line, message, hint);
}
