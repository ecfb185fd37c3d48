import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";
import { surroundings } from "../../highlighting/highlight.ts";
import { logicalLines, type LogicalLine } from "../../python-source/logical-lines.ts";
import { lineFinder, contentOf, type Statement, type StatementContent } from "./statement.ts";
import { branch, childrenOf, leaf, syntaxOf, type Source } from "./syntax.ts";
import { bracketBalance, scan } from "../../python-source/scanner.ts";

/** One line may hold several statements, as `if a: b; c` does. */
interface LinePart {
  readonly content: StatementContent;
  readonly isInside: boolean;
}

function roleOf(text: string): Pick<StatementContent, "role" | "name"> {
  const [, keyword, name] = /^(?:async\s+)?(def|class)\b\s*([^\s(:]*)/.exec(text) ?? [];
  if (keyword) return { role: keyword === "class" ? "class" : "function", name };
  return text.startsWith("@") ? { role: "decorator" } : {};
}

/** Past either limit a statement is compared as text: it is data, or the parser could spend minutes recovering. */
const LONGEST_PARSED = 20_000;
const MOST_LEFT_OPEN = 20;

function parse(statement: string): LinePart[] {
  if (statement.length > LONGEST_PARSED || bracketBalance(statement) > MOST_LEFT_OPEN)
    return [{ content: contentOf(leaf("", statement.replace(/\s/g, ""))), isInside: false }];
  // Strings and comments are taken out, because a "#" in either would hide the colon that ends a heading.
  const bare = scan(statement, { skipOpenQuotes: true })
    .map(({ kind, text }) => (kind === "string" ? "0" : kind === "comment" ? "" : text))
    .join("");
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
      content: { ...contentOf(syntax), ...roleOf(statement), broken },
      isInside: false,
    })),
    ...inside.flatMap(split).map((node) => ({ content: contentOf(syntaxOf(node, source)), isInside: true })),
  ];
}

const REMEMBERED_LINES = 20_000;
const LONGEST_SPLIT = 5000;
const known = new Map<string, LinePart[]>();

function partsOf(statement: string): LinePart[] {
  if (known.size >= REMEMBERED_LINES) known.clear();
  const parts = known.get(statement) ?? parse(statement);
  known.set(statement, parts);
  return parts;
}

/** The logical lines without comments. One with an unclosed bracket is cut short, so the lines below still count. */
export function linesOf(code: string): LogicalLine[] {
  const lines: LogicalLine[] = [];
  const waiting = logicalLines(code).reverse();
  for (let line = waiting.pop(); line; line = waiting.pop()) {
    const { from, indent, text } = line;
    const end = text.indexOf("\n");
    if (text.startsWith("#") || !text.trim()) continue;
    if (end < 0 || text.length > LONGEST_SPLIT || bracketBalance(text) <= 0) lines.push(line);
    else {
      const to = from + indent.length + end;
      lines.push({ from, to, indent, text: text.slice(0, end) });
      for (const rest of logicalLines(text.slice(end + 1)).reverse())
        waiting.push({ ...rest, from: rest.from + to + 1, to: rest.to + to + 1 });
    }
  }
  return lines;
}

const depthOf = ({ indent }: LogicalLine): number => indent.replaceAll("\t", "    ").length;

interface Block {
  readonly heading?: Statement;
  readonly depth: number;
  readonly body: { readonly statement: Statement; readonly depth: number }[];
}

/** Marks the lines that disagree with most of their block. Between equals, a step of four spaces wins. */
function markMisindented({ heading, depth, body }: Block): void {
  const votes = new Map<number, number>();
  for (const each of body)
    votes.set(each.depth, (votes.get(each.depth) ?? ((each.depth - depth) % 4 ? 0 : 0.5)) + 1);
  const [usual] = heading ? ([...votes].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? []) : [0];
  for (const each of body) if (each.depth !== usual) each.statement.misindented = true;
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
    while ((open.at(-1)?.depth ?? -1) >= depth) markMisindented(open.pop()!);
    const block = open.at(-1) ?? program;
    let heading: Statement | undefined;
    for (const { content, isInside } of partsOf(text)) {
      const parent = isInside ? heading : block.heading;
      // Naming each field is several times as quick as spreading, and this runs for every line after a key press.
      const { syntax, key, words, shape, broken, role, name } = content;
      const [first, lastLine] = [lineAt(from), lineAt(to)];
      const statement = { syntax, key, words, shape, broken, role, name, line: first, lastLine, parent };
      statements.push(statement);
      if (!heading) block.body.push({ statement: (heading = statement), depth: depthOf(line) });
    }
    const isHeading = /^(if|elif|else|for|while|def|class|with|try)\b/.test(text);
    if (isHeading || heading?.words.at(-1) === ":") open.push({ heading, depth, body: [] });
  });
  for (const block of [program, ...open]) markMisindented(block);
  return statements;
}
