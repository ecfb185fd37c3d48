import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";
import { surroundings } from "../highlight.ts";
import { logicalLines, type LogicalLine } from "../logical-lines.ts";
import { lineFinder, wordingOf, type Statement, type Wording } from "./statement.ts";
import { branch, childrenOf, syntaxOf, type Source } from "./syntax.ts";

/** One line may hold several statements, as `if a: b; c` does. */
interface Piece {
  readonly wording: Wording;
  readonly isInside: boolean;
}

function roleOf(text: string): Pick<Wording, "role" | "name"> {
  const [, keyword, name] = /^(?:async\s+)?(def|class)\b\s*([^\s(:]*)/.exec(text) ?? [];
  if (keyword) return { role: keyword === "class" ? "class" : "function", name };
  return text.startsWith("@") ? { role: "decorator" } : {};
}

function parse(statement: string): Piece[] {
  // Only the line's shape is asked about, and a "#" in a string would hide the colon at its end.
  const bare = statement.replace(/"[^"\n]*"|'[^'\n]*'/g, "0").replace(/#.*\n/g, "");
  const [start, trail] = surroundings(bare);
  // A clause needs the statement that it continues, even with its body on the same line.
  const clause = /^(else|elif|except|finally)\b/.exec(bare)?.[0];
  const lead = clause ? surroundings(`${clause}:`)[0] : start;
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
const LONGEST_SPLIT = 5000;
const known = new Map<string, Piece[]>();

function piecesOf(statement: string): Piece[] {
  if (known.size >= REMEMBERED_LINES) known.clear();
  const pieces = known.get(statement) ?? parse(statement);
  known.set(statement, pieces);
  return pieces;
}

function isLeftOpen(text: string): boolean {
  const [{ words = [], broken = false } = {}] = piecesOf(text).map(({ wording }) => wording);
  const count = (signs: string): number => words.filter((word) => signs.includes(word)).length;
  return broken && count("([{") > count(")]}");
}

/** A bracket that is left open spoils only its own line. */
function linesOf(code: string, offset = 0): LogicalLine[] {
  return logicalLines(code).flatMap(({ from, to, indent, text }) => {
    const line = { from: from + offset, to: to + offset, indent, text };
    const end = text.indexOf("\n");
    if (text.startsWith("#") || !text.trim()) return [];
    if (end < 0 || text.length > LONGEST_SPLIT || !isLeftOpen(text)) return [line];
    const first = { ...line, to: line.from + indent.length + end, text: text.slice(0, end) };
    return [first, ...linesOf(text.slice(end + 1), first.to + 1)];
  });
}

const depthOf = ({ indent }: LogicalLine): number => indent.replaceAll("\t", "    ").length;

interface Block {
  readonly heading?: Statement;
  readonly depth: number;
  readonly body: { readonly statement: Statement; readonly depth: number }[];
}

/** Marks the lines that disagree with most of their block. Between equals, a step of four spaces wins. */
function markStrays({ heading, depth, body }: Block): void {
  const votes = new Map<number, number>();
  for (const each of body)
    votes.set(each.depth, (votes.get(each.depth) ?? ((each.depth - depth) % 4 ? 0 : 0.5)) + 1);
  const [usual] = heading ? ([...votes].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? []) : [0];
  for (const each of body) if (each.depth !== usual) each.statement.astray = true;
}

/** Each line is parsed alone, and only once however many versions of the program hold it. */
export function readPython(code: string): Statement[] {
  const statements: Statement[] = [];
  const lineAt = lineFinder(code);
  const program: Block = { depth: -1, body: [] };
  const open: Block[] = [];
  const lines = linesOf(code);
  lines.forEach((line, index) => {
    const { from, to, text } = line;
    const next = lines[index + 1];
    // A decorator belongs with its `def`, however it is indented.
    const depth = depthOf(text.startsWith("@") && next?.text.startsWith("def") ? next : line);
    while ((open.at(-1)?.depth ?? -1) >= depth) markStrays(open.pop()!);
    const block = open.at(-1) ?? program;
    let heading: Statement | undefined;
    for (const { wording, isInside } of piecesOf(text)) {
      const parent = isInside ? heading : block.heading;
      const statement = { ...wording, line: lineAt(from), lastLine: lineAt(to), parent };
      statements.push(statement);
      if (!heading) block.body.push({ statement: (heading = statement), depth: depthOf(line) });
    }
    const isHeading = /^(if|elif|else|for|while|def|class|with|try)\b/.test(text);
    if (isHeading || heading?.words.at(-1) === ":") open.push({ heading, depth, body: [] });
  });
  for (const block of [program, ...open]) markStrays(block);
  return statements;
}
