import { found, insertAt, replace, spanning } from "../../python-source/parser/finding.ts";
import { isWord, type Token } from "../../python-source/parser/token.ts";
import { KEYWORDS } from "../../python-source/keywords.ts";
import { evident, guess, rewrite, type Repair, type Rule, type RepairContext } from "./context.ts";

function* keywordAsName({ first, before, token, tokens, cursor }: RepairContext): Iterable<Repair> {
  for (const word of new Set([token, before, first])) {
    if (word.kind !== "keyword") continue;
    const index = tokens.indexOf(word);
    const next = tokens[index + 1]?.text ?? "";
    const stands = /^([-+*/]?=|[.,)\]]|in|)$/.test(next) || (word === token && cursor.expected !== "");
    if (!stands || tokens.length === 1) continue;
    yield { finding: found("keyword-as-name", word, { found: word.text }), trial: [replace(word, "_")] };
  }
}

function* digitFirst(context: RepairContext): Iterable<Repair> {
  const { before, token, after, cursor, first } = context;
  const [number, name] = token.kind === "number" ? [token, after] : [before, token];
  if (number.kind !== "number" || name.kind !== "name" || number.to !== name.from) return;
  const span = spanning(number, name);
  const text = number.text + name.text;
  const assigned = number === first && after.text === "=";
  if (assigned || cursor.expected === "name" || /^(st|nd|rd|th)($|_)|^_/.test(name.text)) {
    yield evident(found("name-starts-with-digit", span, { found: text }), [replace(span, "_")]);
  } else {
    const finding = rewrite(context, "missing-multiplication", span, `${number.text} * ${name.text}`);
    const known = name.text.length === 1 || usedElsewhere(context, name);
    yield { ...guess(finding, known), evident: true };
  }
}

function usedElsewhere({ source }: RepairContext, name: Token): boolean {
  return source.tokens.some(({ text, from }) => text === name.text && from !== name.from);
}

function* missingDot(context: RepairContext): Iterable<Repair> {
  const { before, token, source } = context;
  if (before.kind !== "name" || token.kind !== "name" || context.first.text === "def") return;
  const imported = source.tokens.some(
    ({ text }, at) => text === before.text && source.tokens[at - 1]?.text === "import",
  );
  if ((before.text !== "self" && !imported) || /^(import|from)$/.test(context.first.text)) return;
  yield { finding: rewrite(context, "missing-dot", spanning(before, token), `${before.text}.${token.text}`) };
}

/** The words from `before` on, as far as they could be the parts of one name. */
function wordsFrom({ tokens, cursor, source }: RepairContext, joiner: RegExp): Token[] {
  const parts = tokens.slice(cursor.at - 1, cursor.at);
  for (const token of tokens.slice(cursor.at, cursor.at + 12)) {
    if (token.text === "-") continue;
    const gap = source.code.slice(parts.at(-1)?.to, token.from);
    const fits =
      token.kind === "name" ||
      /^\d+$/.test(token.text) ||
      (KEYWORDS.has(token.text) && cursor.head === "def");
    if (!fits || !joiner.test(gap)) break;
    parts.push(token);
  }
  return parts;
}

function* brokenName(context: RepairContext): Iterable<Repair> {
  const { before, token, tokens, cursor, first, bracket, source } = context;
  if (before.kind !== "name") return;
  const hyphen = token.text === "-";
  const parts = wordsFrom(context, hyphen ? /^-$/ : /^ +$/);
  const end = parts.at(-1);
  if (!end || parts.length < 2) return;
  const texts = parts.map(({ text }) => text);
  const next = tokens[tokens.indexOf(end) + 1]?.text ?? "";
  const joined = texts.join("");
  const known = [texts.join("_"), joined].find((name) => source.tokens.some(({ text }) => text === name));
  const isNamed =
    !bracket &&
    (/^(def|class|for)$/.test(cursor.peek(-2).text) ||
      /^[-+*/]?=$/.test(next) ||
      (next === "(" && first.kind === "name" && !tokens.some(({ text }) => text === "=")));
  const unknown = parts.every((part) => part.kind === "name" && !usedElsewhere(context, part));
  const spelledAlike =
    source.code.split(source.code.slice(before.from, end.to)).length > 2 && token.kind === "name";
  if (
    !known &&
    !isNamed &&
    !((unknown || spelledAlike) && !bracket) &&
    !(spelledAlike && first.text !== "def")
  )
    return;
  const wanted = known ?? (cursor.head === "class" ? joined : texts.join("_"));
  const finding = rewrite(
    context,
    hyphen ? "hyphen-in-name" : "space-in-name",
    spanning(before, end),
    wanted,
  );
  yield guess(finding, known !== undefined || isNamed);
}

function* missingName({ cursor, before, token }: RepairContext): Iterable<Repair> {
  if (
    cursor.expected !== "name" ||
    cursor.at === 0 ||
    isWord(token) ||
    token.text === "," ||
    (before.text === "," && token.kind === "end")
  )
    return;
  const finding = found("missing-name", token.kind === "string" || token.kind === "number" ? token : before, {
    found: before.text,
  });
  yield { finding, trial: [insertAt(before.to, " _")] };
  if (token.kind !== "end") yield { finding, trial: [replace(token, "_")] };
}

/** Words that are not code at all: a note without its `#`, or something to say without its quotes. */
function* prose(context: RepairContext): Iterable<Repair> {
  const { tokens, first, last, bracket, source, before, token } = context;
  const sentence = /^\p{L}+[,.]?(?: +[\p{L}\d]+[,.!]*)+$/u;
  const text = source.code.slice(first.from, last.to);
  if (
    first === tokens[0] &&
    first.kind === "name" &&
    tokens.length > 2 &&
    sentence.test(text) &&
    !/,/.test(text.split(" ")[1] ?? "")
  ) {
    const finding = found("note-without-hash", spanning(first, last), {}, [insertAt(first.from, "# ")]);
    yield { finding, trial: [replace(finding, "")] };
  }
  const opening = bracket ? tokens.indexOf(bracket) : -1;
  const closer = tokens.slice(opening).find((part) => part.text === ")");
  if (!bracket || !closer || !/^(print|input|say|ask_and_wait)$/.test(tokens[opening - 1]?.text ?? ""))
    return;
  const span = { from: bracket.to, to: closer.from };
  const said = source.code.slice(span.from, span.to);
  if (source.tokens.some(({ text }) => text === said.replaceAll(" ", "_"))) return;
  if (
    !/^\p{L}[\p{L}\d ,.!:]*$/u.test(said) ||
    [before, token].some((word) => word.kind === "name" && usedElsewhere(context, word))
  )
    return;
  yield guess(rewrite(context, "text-without-quotes", span, `"${said}"`), said.length > 5);
}

export const nameRules: readonly Rule[] = [
  keywordAsName,
  digitFirst,
  missingDot,
  prose,
  brokenName,
  missingName,
];
