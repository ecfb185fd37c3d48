import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";
import { surroundings } from "../highlight.ts";
import { logicalLines } from "../logical-lines.ts";
import { lineFinder, wordingOf, type Statement, type Wording } from "./statement.ts";
import { branch, childrenOf, syntaxOf, type Source } from "./syntax.ts";

/** One line may hold several statements, as `if a: b; c` does. */
interface Piece {
  readonly wording: Wording;
  readonly isInside: boolean;
}

function roleOf(text: string): Pick<Wording, "role" | "name"> {
  const [, keyword, name] = /^(?:async\s+)?(def|class)\s+([^\s(:]+)/.exec(text) ?? [];
  if (name) return { role: keyword === "class" ? "class" : "function", name };
  return text.startsWith("@") ? { role: "decorator" } : {};
}

function parse(statement: string): Piece[] {
  // Only the line's shape is asked about, and a "#" in a string would hide the colon at its end.
  const [lead, trail] = surroundings(statement.replace(/"[^"\n]*"|'[^'\n]*'/g, "0").replace(/#.*\n/g, ""));
  const text = lead + statement + trail;
  const [from, to] = [lead.length, lead.length + statement.length];
  const tree = parser.parse(text);
  const lineAt = lineFinder(text);
  const inside: SyntaxNode[] = [];
  const source: Source = {
    ...{ text, from, to },
    rowAt: (offset) => lineAt(offset) - lineAt(from),
    isApart: (node) => node.parent?.name === "Body" && node.type.is("Statement") && inside.push(node) > 0,
  };
  let broken = false;
  tree.iterate({ enter: ({ type }) => void (broken ||= type.isError) });
  const split = (node: SyntaxNode): SyntaxNode[] =>
    node.name === "StatementGroup" ? childrenOf(node).filter(({ type }) => type.is("Statement")) : [node];
  const tops = childrenOf(tree.topNode)
    .filter((node) => node.to > from && node.from < to && node.name !== "Comment")
    .flatMap(split)
    .map((node) => syntaxOf(node, source));
  const own = broken && tops.length > 1 ? [branch("Broken", tops)] : tops;
  return [
    ...own.map((syntax) => ({
      wording: { ...wordingOf(syntax), ...roleOf(statement), broken },
      isInside: false,
    })),
    ...inside.flatMap(split).map((node) => ({ wording: wordingOf(syntaxOf(node, source)), isInside: true })),
  ];
}

const REMEMBERED_LINES = 20_000;
const known = new Map<string, Piece[]>();

function piecesOf(statement: string): Piece[] {
  if (known.size >= REMEMBERED_LINES) known.clear();
  const pieces = known.get(statement) ?? parse(statement);
  known.set(statement, pieces);
  return pieces;
}

interface Block {
  readonly heading?: Statement;
  readonly depth: number;
  bodyDepth?: number;
}

/** Each line is parsed alone, and only once however many versions of the program hold it. */
export function readPython(code: string): Statement[] {
  const statements: Statement[] = [];
  const lineAt = lineFinder(code);
  const program: Block = { depth: -1, bodyDepth: 0 };
  const open: Block[] = [];
  for (const { from, to, indent, text } of logicalLines(code)) {
    if (text.startsWith("#") || !text.trim()) continue;
    const depth = indent.replaceAll("\t", "    ").length;
    while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
    const block = open.at(-1) ?? program;
    const place = { line: lineAt(from), lastLine: lineAt(to), astray: depth !== (block.bodyDepth ??= depth) };
    let heading: Statement | undefined;
    for (const { wording, isInside } of piecesOf(text)) {
      statements.push({ ...wording, ...place, parent: isInside ? heading : block.heading });
      heading ??= statements.at(-1);
    }
    const opens =
      heading?.words.at(-1) === ":" || /^(if|elif|else|for|while|def|class|with|try)\b/.test(text);
    if (opens) open.push({ heading, depth });
  }
  return statements;
}
