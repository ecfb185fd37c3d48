import { Sk, str, type AstNode, type PyStr } from "../adapter.ts";

const isNode = (value: unknown): value is AstNode =>
  typeof value === "object" && value !== null && "_astname" in value;

/** A syntax node at the place of `at`. The fields are in the order of Python's `ast` module. */
export function nodeAt(at: AstNode, kind: string, ...fields: unknown[]): AstNode {
  return new Sk.astnodes[kind]!(...fields, at.lineno, at.col_offset);
}

export function nameAt(at: AstNode, name: string | PyStr, use: "Load" | "Store" = "Load"): AstNode {
  return nodeAt(at, "Name", str(`${name}`), Sk.astnodes[use]);
}

/** Replaces each child of `node`. In a list, one may become several. */
export function mapChildren(node: AstNode, replace: (child: AstNode) => AstNode | AstNode[]): AstNode {
  for (const [field, value] of Object.entries(node)) {
    if (isNode(value)) node[field] = replace(value);
    else if (Array.isArray(value))
      node[field] = value.flatMap((item) => (isNode(item) ? replace(item) : [item]));
  }
  return node;
}
