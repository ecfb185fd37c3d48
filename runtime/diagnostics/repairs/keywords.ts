import { found, insertAt, replace, spanning, swap } from "../../python-source/parser/finding.ts";
import { isWord, type Token } from "../../python-source/parser/token.ts";
import { BLOCK_KEYWORDS, KEYWORDS, words } from "../../python-source/keywords.ts";
import { typosBetween } from "../vocabulary/spelling.ts";
import { evident, guess, rewrite, type Repair, type Rule, type RepairContext } from "./context.ts";

const FOREIGN = new Map(
  Object.entries({
    ...{
      function: "def",
      func: "def",
      fun: "def",
      define: "def",
      void: "def",
      foreach: "for",
      catch: "except",
    },
    ...{
      throw: "raise",
      include: "import",
      using: "import",
      mod: "%",
      div: "//",
      equals: "==",
      forever: "while True",
    },
  }),
);
const NEEDLESS = words("var let const int float new then do public private static");

/** Keywords that a beginner never means, and that are one typo away from everyday names. */
const RARE = words("async await yield assert nonlocal del lambda True False None");

function* elseIf(context: RepairContext): Iterable<Repair> {
  const { first, tokens, cursor, last } = context;
  const second = tokens[cursor.statementStart + 1];
  if (!second || cursor.at > cursor.statementStart + 1 + (first.kind === "name" ? tokens.length : 0)) return;
  if (/^(else|elif)$/i.test(first.text) && /^if$/i.test(second.text)) {
    yield evident(rewrite(context, "else-if", spanning(first, second), "elif"));
  } else if (/^else?_?if$/i.test(first.text) && second.text !== "=")
    yield evident(swap("else-if", first, "elif"));
  else if (
    first.text === "else" &&
    !/^[:;{=]$/.test(second.text) &&
    (last.text === ":" || context.hasBlock)
  ) {
    yield { finding: found("else-with-condition", spanning(second, last)), trial: [replace(first, "elif")] };
  }
}

function* printStatement({ first, last, tokens, cursor, before, token }: RepairContext): Iterable<Repair> {
  if (first.text !== "print" || before !== first || (token.kind === "sign" && token.text !== "{")) return;
  const end = tokens.slice(cursor.at).find(({ text }) => text === ";");
  const stop = end ? (tokens[tokens.indexOf(end) - 1] ?? last) : last;
  const opening = replace({ from: first.to, to: token.from }, "(");
  const finding = found("print-without-brackets", spanning(first, stop), {}, [
    opening,
    insertAt(stop.to, ")"),
  ]);
  if (stop.text === ")") yield { finding: { ...finding, fix: [opening] } };
  yield evident(finding);
}

function spellings(word: Token, context: RepairContext): Repair[] {
  const { text } = word;
  const lower = text.toLowerCase();
  const startsStatement = word === context.first;
  const soft = context.source.allowsRepeat ? ["repeat"] : [];
  const foreign = FOREIGN.get(lower);
  if (KEYWORDS.has(lower) || (text !== lower && soft.includes(lower))) {
    return [{ finding: swap("keyword-case", word, lower) }];
  }
  if (foreign) return [{ finding: swap("foreign-keyword", word, foreign) }];
  // A name that the program uses elsewhere is not a typo, unless an indented block follows it.
  const uses = context.source.tokens.filter((token) => token.text === text).length;
  if ((text.length < 2 && !(startsStatement && context.hasBlock)) || (uses > 1 && !startsStatement))
    return [];
  const close = [...KEYWORDS, ...soft]
    .filter((keyword) => !RARE.has(keyword) && keyword !== text)
    .map((keyword) => ({ keyword, typos: typosBetween(lower, keyword) }))
    .filter(({ keyword, typos }) => typos <= (keyword.length > 5 ? 2 : 1))
    .sort(
      (a, b) => a.typos - b.typos || Number(b.keyword[0] === lower[0]) - Number(a.keyword[0] === lower[0]),
    );
  const sure = (startsStatement && text.length > 1) || close.length === 1;
  return close.map(({ keyword }) =>
    guess(swap("misspelt-keyword", word, keyword), sure || keyword === context.cursor.expected),
  );
}

/** The grammar takes a misspelt keyword for a name, so it stops there or somewhere after it. */
function* misspelt(context: RepairContext): Iterable<Repair> {
  const { first, before, token, tokens, source } = context;
  for (const word of new Set([first, before, token])) {
    const index = tokens.indexOf(word);
    const next = tokens[index + 1];
    if (word.kind !== "name" || tokens[index - 1]?.text === ".") continue;
    if (NEEDLESS.has(word.text) && (!next || isWord(next) || next.text === ":")) {
      const span =
        next && next.text !== ":"
          ? { from: word.from, to: next.from }
          : { from: tokens[index - 1]?.to ?? word.from, to: word.to };
      const finding = found("needless-word", word, { found: word.text }, [replace(span, next ? "" : ":")]);
      // `int x` may as well be a call without its brackets.
      if (!/^(int|float)$/.test(word.text) || word === first) yield { finding };
    }
    yield* spellings(word, context);
    const keyword = [...BLOCK_KEYWORDS, "import"].find((start) => word.text.startsWith(start));
    if (word === first && keyword && keyword !== word.text && source.code[word.to] !== ".") {
      const finding = swap("missing-space", word, `${keyword} ${word.text.slice(keyword.length)}`);
      if (context.hasBlock) yield { finding };
    }
  }
}

function* importOrder(context: RepairContext): Iterable<Repair> {
  const { first, token, last, source } = context;
  if (first.text !== "import" || !context.tokens.some(({ text }) => text === "from") || last.kind !== "name")
    return;
  const from = context.tokens.find(({ text }) => text === "from") ?? token;
  const names = source.code.slice(first.to, from.from).trim();
  const wanted = `from ${source.code.slice(from.to, last.to).trim()} import ${names}`;
  yield { finding: rewrite(context, "import-order", spanning(first, last), wanted) };
}

export const keywordRules: readonly Rule[] = [elseIf, printStatement, misspelt, importOrder];
