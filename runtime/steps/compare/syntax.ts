import type { SyntaxNode } from "@lezer/common";

/** A syntax tree without what has no meaning: spacing, comments, the kind of quotes, spare brackets and commas. */
export interface Syntax {
  readonly type: string;
  /** Equal for equal trees. */
  readonly key: string;
  /** Where it starts, in lines after its statement's first. */
  readonly row: number;
  readonly children: readonly Syntax[];
}

export function leaf(type: string, key: string, row = 0): Syntax {
  return { type, key, row, children: [] };
}

export function branch(type: string, children: readonly Syntax[]): Syntax {
  const key = `‹${children.map((child) => child.key).join(" ")}›`;
  return { type, key, row: children[0]?.row ?? 0, children };
}

/** A program's text, of which only the part from `from` to `to` counts. */
export interface Source {
  readonly text: string;
  readonly from: number;
  readonly to: number;
  rowAt(offset: number): number;
  /** Nodes that are statements in their own right, and no part of the one around them. */
  isApart(node: SyntaxNode): boolean;
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

const QUOTED = /^([a-z]*)("""|'''|["'`])([^]*)\2$/i;

function unquoted(literal: string, type: string): string {
  const [, prefix, quote, content = ""] = QUOTED.exec(literal) ?? [];
  if (prefix === undefined) return literal;
  const plain = /r/i.test(prefix) ? content : content.replace(/\\(["'`])|(\\[^])/g, "$1$2");
  const fields = (text: string): string =>
    text.replace(type === "FormatString" ? /\{\{|\{[^{}:]*/g : /\$\{[^{}]*/g, (field) =>
      field.replace(/(["'])(.*?)\1|\s+/g, (_, mark, inside) => (mark ? `"${inside}"` : "")),
    );
  const hasFields = type === "FormatString" || (quote === "`" && plain.includes("${"));
  return hasFields
    ? `f"${fields(plain)}"`
    : `${/b/i.test(prefix) ? "b" : /r/i.test(prefix) ? "r" : ""}"${plain}"`;
}

/** `.5` is `0.50`, but in Python `1.0` is not `1`. */
function numeral(literal: string): string {
  const digits = literal.replaceAll("_", "").toLowerCase();
  return /^\d*\.\d*$/.test(digits) ? `${Number(digits)}.` : digits;
}

const LISTS = /^(Array|Dictionary|Set|Object)Expression$/;

export function isList({ type }: Syntax): boolean {
  return LISTS.test(type);
}

/** Code nested deeper than this is not hand-written, and is compared as text. */
const DEEPEST = 60;

export function syntaxOf(node: SyntaxNode, source: Source, depth = 0): Syntax {
  const { name } = node;
  const [from, to] = [Math.max(node.from, source.from), Math.min(node.to, source.to)];
  const text = source.text.slice(from, to);
  if (/^(Format|Template)?String$/.test(name))
    return leaf("String", unquoted(text, name), source.rowAt(from));
  if (!node.firstChild) return leaf(name, name === "Number" ? numeral(text) : text, source.rowAt(from));
  if (depth > DEEPEST) return leaf(name, text.replace(/\s/g, ""), source.rowAt(from));
  const children: Syntax[] = [];
  let at = from;
  // The grammars give some signs no node.
  const addSigns = (end: number): void => {
    const signs = source.text.slice(at, Math.max(at, end)).replace(/\\\n|\s/g, "");
    if (signs) children.push(leaf("", signs, source.rowAt(end)));
  };
  for (const child of childrenOf(node)) {
    if (child.to <= from || child.from >= to || child.from === child.to) continue;
    addSigns(child.from);
    at = child.to;
    const isEnding = child.name === ";" && !child.nextSibling;
    if (!child.name.endsWith("Comment") && !isEnding && !source.isApart(child))
      children.push(syntaxOf(child, source, depth + 1));
  }
  addSigns(to);
  const [, inner, close] = children;
  if (name === "ParenthesizedExpression" && inner && close?.key === ")") return inner;
  const hasSpareComma = children.at(-2)?.key === "," && /^[)\]}]$/.test(children.at(-1)?.key ?? "");
  if (hasSpareComma && name !== "MemberExpression") children.splice(-2, 1);
  return branch(name, children);
}

export function leavesOf(syntax: Syntax): Syntax[] {
  return syntax.children.length > 0 ? syntax.children.flatMap(leavesOf) : [syntax];
}
