import type { SyntaxNode } from "@lezer/common";
import { parser as pythonParser } from "@lezer/python";
import type { EngineInfo } from "../../contracts/engines.ts";
import { lineFinder } from "../../steps/compare/statement.ts";
import { childrenOf } from "../../steps/compare/syntax.ts";
import { indentOf } from "../../steps/merge/lines.ts";
import type { Reference } from "./reference.ts";

/**
 * The reference with one slip in the step, such as a line left out. Inputs that cannot tell the slip from the
 * reference could not tell it in a learner's program either. It has several spellings if telling any one will do.
 */
export type Mutant = readonly string[];

interface Dialect {
  readonly parser: Pick<typeof pythonParser, "parse">;
  readonly nothing: string;
  readonly truths: readonly string[];
}

/** Each comparison with its boundary moved either way. */
const BOUNDARIES: Readonly<Record<string, readonly string[]>> = {
  "<": ["<=", "< -1 +"],
  "<=": ["<", "<= 1 +"],
  ">": [">=", "> 1 +"],
  ">=": [">", ">= -1 +"],
  "==": ["<=", ">="],
  "===": ["<=", ">="],
  "!=": ["<", ">"],
  "!==": ["<", ">"],
};

/** For each comparison, the signs that divide at the same place: with its sides as they are, and exchanged. */
function sameDivisions(sign: string): [string[], string[]] {
  const [below, above] = [
    ["<", ">="],
    [">", "<="],
  ];
  if (below.includes(sign)) return [below, above];
  const equal = ["==", "!=", "===", "!=="];
  return above.includes(sign) ? [above, below] : [equal, equal];
}

async function dialectOf(syntax: EngineInfo["syntax"]): Promise<Dialect | undefined> {
  if (syntax === "python") return { parser: pythonParser, nothing: "pass", truths: ["False", "True"] };
  if (syntax !== "javascript") return undefined;
  return { parser: (await import("@lezer/javascript")).parser, nothing: ";", truths: ["false", "true"] };
}

const compact = (text: string): string => text.replace(/\s/g, "").replaceAll("'", '"');

/** The slips that can be made in one node of the step's code. `isShared` says whether the learner wrote some text too. */
function* slipsIn(
  node: SyntaxNode,
  code: string,
  { nothing, truths }: Dialect,
  isShared: (text: string) => boolean,
): Generator<Mutant> {
  const textOf = ({ from, to }: SyntaxNode): string => code.slice(from, to);
  const put = (text: string, { from, to } = node): string => code.slice(0, from) + text + code.slice(to);
  const [text, parent, children] = [textOf(node), node.parent, childrenOf(node)];
  const hasBlock = children.some(({ name }) => /^(Body|Block|ClassBody)$/.test(name));
  if (node.name === "Decorator") yield [put("\n")];
  if (
    node.type.is("Statement") &&
    !hasBlock &&
    !/^(Block|StatementGroup|PassStatement|EmptyStatement)$/.test(node.name)
  ) {
    const isComment = children.length === 1 && children[0]!.name === "String";
    if (!isComment) yield [put(nothing)];
  }

  const keyword = node.prevSibling && textOf(node.prevSibling);
  if (/^(if|elif|while)$/.test(keyword ?? "") && !truths.includes(text)) {
    // A loop that always goes on would take the whole time limit, so one that never goes round twice stands in.
    yield [put(` (${truths[0]})`)];
    yield [keyword === "while" ? put("if", node.prevSibling!) : put(` (${truths[1]})`)];
  }

  if (node.name === "BinaryExpression" && children.length === 3) {
    const [left, sign, right] = children.map(textOf) as [string, string, string];
    if (/^(and|or|&&|\|\|)$/.test(sign)) yield* [[put(left)], [put(right)]];
    const [straight, exchanged] = sameDivisions(sign);
    const spellings = [
      ...straight.map((each) => left + each + right),
      ...exchanged.map((each) => right + each + left),
    ];
    const moved = spellings.some(isShared)
      ? []
      : (BOUNDARIES[sign] ?? []).map((each) => put(each, children[1]));
    // Only one side of an equality may ever be reached, as with a count that goes down to 0.
    if (straight !== exchanged) yield* moved.map((each) => [each]);
    else if (moved.length > 0) yield moved;
  }

  if (!/^(Number|String)$/.test(node.name) || !parent || parent.name === "ExpressionStatement") return;
  let user = parent;
  while (user.parent && /^(ArgList|UnaryExpression)$/.test(user.name)) user = user.parent;
  const isCompared = user.name === "BinaryExpression" && textOf(childrenOf(user)[1]!) in BOUNDARIES;
  if (isCompared || isShared(textOf(user))) return;
  if (node.name === "String") return yield [put('"?"')];
  const nearby = [put(`(${text} + 1)`), put(`(${text} - 1)`)];
  // A wrong end of a random range shows only if that end is drawn.
  yield* /rand/i.test(textOf(user)) ? nearby.map((each) => [each]) : [nearby];
}

/** The slips that a learner could have made in the part of a step that they wrote their own way. */
export async function mutantsOf(reference: Reference, syntax: EngineInfo["syntax"]): Promise<Mutant[]> {
  const { code, replaced } = reference;
  const lines = code.split("\n");
  const open = reference.stepLines.filter(({ isInPlace }) => !isInPlace);
  const withLine = (at: number, text: string): Mutant => [
    lines.with(at, indentOf(lines[at]) + text).join("\n"),
  ];
  const mutants = [
    ...reference.withLeftovers.map((each) => [each]),
    ...open.flatMap(({ at, old }) => (old === undefined ? [] : [withLine(at, old)])),
  ];
  const dialect = await dialectOf(syntax);
  if (!dialect) return [...mutants, ...open.map(({ at }) => withLine(at, ""))];

  const written = replaced.map(({ text }) => compact(text));
  /** `x < 21` is not a part of `x < 210`, nor of `x < 21 + 1`. */
  const holds = (line: string, text: string): boolean =>
    line
      .split(text)
      .slice(1)
      .some((rest) => /^(?:$|[:,;)\]}#]|and|or|else|&&|\|\|)/.test(rest));
  // The grammar does not know `repeat`. It has as many letters as the word that stands in for it.
  const isRepeat = (line: string): boolean => /^\s*repeat\b[^=]*:/.test(line);
  const plain = lines.map((line) => (isRepeat(line) ? line.replace("repeat", "while ") : line)).join("\n");
  const lineAt = lineFinder(code);
  dialect.parser.parse(plain).iterate({
    enter({ node }) {
      const line = open.find(({ at }) => at === lineAt(node.from) - 1);
      if (!line) return;
      // A line that the learner has elsewhere needs no slips in its values, only in whether it is reached.
      const isCopied = line.isMoved || written.includes(compact(lines[line.at]!));
      const isShared = (text: string): boolean =>
        isCopied || [...written, compact(line.old ?? "")].some((each) => holds(each, compact(text)));
      mutants.push(...slipsIn(node, code, dialect, isShared));
    },
  });
  return mutants.filter((mutant) => !mutant.includes(code));
}
