import { found, insertAt, replace, spanning, swap } from "../../python-source/parser/finding.ts";
import { isWord, type Token } from "../../python-source/parser/token.ts";
import { BLOCK_KEYWORDS, KEYWORDS, words } from "../../python-source/keywords.ts";
import { slipsBetween } from "../vocabulary/spelling.ts";
import { evident, guess, rewrite, type Repair, type Rule, type Scene } from "./context.ts";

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

/** Keywords that a beginner never means, and that lie one slip from everyday names. */
const RARE = words("async await yield assert nonlocal del lambda True False None");

function* elseIf(scene: Scene): Iterable<Repair> {
  const { first, tokens, cursor, last } = scene;
  const second = tokens[cursor.statementStart + 1];
  if (!second || cursor.at > cursor.statementStart + 1 + (first.kind === "name" ? tokens.length : 0)) return;
  if (/^(else|elif)$/i.test(first.text) && /^if$/i.test(second.text)) {
    yield evident(rewrite(scene, "else-if", spanning(first, second), "elif"));
  } else if (/^else?_?if$/i.test(first.text) && second.text !== "=")
    yield evident(swap("else-if", first, "elif"));
  else if (first.text === "else" && !/^[:;{=]$/.test(second.text) && (last.text === ":" || scene.hasBlock)) {
    yield { finding: found("else-with-condition", spanning(second, last)), trial: [replace(first, "elif")] };
  }
}

function* printStatement({ first, last, tokens, cursor, before, token }: Scene): Iterable<Repair> {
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

function spellings(word: Token, scene: Scene): Repair[] {
  const { text } = word;
  const lower = text.toLowerCase();
  const startsStatement = word === scene.first;
  const soft = scene.source.allowsRepeat ? ["repeat"] : [];
  const foreign = FOREIGN.get(lower);
  if (KEYWORDS.has(lower) || (text !== lower && soft.includes(lower))) {
    return [{ finding: swap("keyword-case", word, lower) }];
  }
  if (foreign) return [{ finding: swap("foreign-keyword", word, foreign) }];
  // A name that the program uses elsewhere is no slip, unless a block hangs on it.
  const uses = scene.source.tokens.filter((token) => token.text === text).length;
  if ((text.length < 2 && !(startsStatement && scene.hasBlock)) || (uses > 1 && !startsStatement)) return [];
  const close = [...KEYWORDS, ...soft]
    .filter((keyword) => !RARE.has(keyword) && keyword !== text)
    .map((keyword) => ({ keyword, slips: slipsBetween(lower, keyword) }))
    .filter(({ keyword, slips }) => slips <= (keyword.length > 5 ? 2 : 1))
    .sort(
      (a, b) => a.slips - b.slips || Number(b.keyword[0] === lower[0]) - Number(a.keyword[0] === lower[0]),
    );
  const sure = (startsStatement && text.length > 1) || close.length === 1;
  return close.map(({ keyword }) =>
    guess(swap("misspelt-keyword", word, keyword), sure || keyword === scene.cursor.expected),
  );
}

/** The grammar takes a misspelt keyword for a name, so it stops there or somewhere after it. */
function* misspelt(scene: Scene): Iterable<Repair> {
  const { first, before, token, tokens, source } = scene;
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
    yield* spellings(word, scene);
    const keyword = [...BLOCK_KEYWORDS, "import"].find((start) => word.text.startsWith(start));
    if (word === first && keyword && keyword !== word.text && source.code[word.to] !== ".") {
      const finding = swap("missing-space", word, `${keyword} ${word.text.slice(keyword.length)}`);
      if (scene.hasBlock) yield { finding };
    }
  }
}

function* importOrder(scene: Scene): Iterable<Repair> {
  const { first, token, last, source } = scene;
  if (first.text !== "import" || !scene.tokens.some(({ text }) => text === "from") || last.kind !== "name")
    return;
  const from = scene.tokens.find(({ text }) => text === "from") ?? token;
  const names = source.code.slice(first.to, from.from).trim();
  const wanted = `from ${source.code.slice(from.to, last.to).trim()} import ${names}`;
  yield { finding: rewrite(scene, "import-order", spanning(first, last), wanted) };
}

export const keywordRules: readonly Rule[] = [elseIf, printStatement, misspelt, importOrder];
