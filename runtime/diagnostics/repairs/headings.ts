import { found, insertAt, replace, spanning } from "../../python-source/parser/finding.ts";
import { endsValue, startsValue } from "../../python-source/parser/token.ts";
import { BLOCK_KEYWORDS, COMPARISONS } from "../../python-source/keywords.ts";
import { evident, guess, rewrite, type Repair, type Rule, type RepairContext } from "./context.ts";

function* braces({ tokens, first, last, token, hasBlock, cursor }: RepairContext): Iterable<Repair> {
  if (tokens.length === 1 && first.text === "{")
    yield evident(found("braces-for-block", first), [replace(first, "")]);
  else if (
    first.text === "}" &&
    token === first &&
    (tokens.length === 1 || BLOCK_KEYWORDS.has(cursor.peek(1).text))
  ) {
    yield evident(found("braces-for-block", first), [replace(first, "")]);
  } else if (token.text === "{" && cursor.head && (token === last || (last.text === "}" && !hasBlock))) {
    yield evident(found("braces-for-block", token), [
      replace(spanning(token, last), token === last ? ":" : ": pass"),
    ]);
  }
}

function* missingColon({ cursor, token, before, last, bracket, hasBlock }: RepairContext): Iterable<Repair> {
  const keyword = cursor.head ?? "";
  if (cursor.expected !== ":") return;
  if (bracket?.text === "{") {
    const finding = found("missing-dictionary-colon", before);
    yield { finding, trial: [insertAt(before.to, startsValue(token) ? ":" : ": _")] };
  } else if (!keyword) return;
  else if (token === last && /^[;,.]$/.test(token.text)) {
    yield evident(found("missing-colon", token, { keyword }, [replace(token, ":")]));
  } else if (!bracket && (token.kind === "end" || !hasBlock)) {
    const finding = found("missing-colon", before, { keyword }, [insertAt(before.to, ":")]);
    // `if a b:` lacks something else: with a colon after `a`, the `b:` would not read.
    if (token.kind === "end") yield evident(finding);
    else if (last.text !== ":") yield { finding };
  }
}

function* missingPart(context: RepairContext): Iterable<Repair> {
  const { cursor, first, token, before, tokens, last } = context;
  const keyword = first.text;
  if (before === first && /^(if|elif|while)$/.test(keyword) && /^:?$/.test(token.text)) {
    yield evident(found("missing-condition", first, { keyword }), [insertAt(first.to, " _")]);
  }
  if (keyword === "def" && cursor.expected === "(" && /^:?$/.test(token.text)) {
    yield evident(found("missing-parameters", before, { name: before.text }, [insertAt(before.to, "()")]));
  }
  if (
    keyword === "def" &&
    cursor.expected === "(" &&
    token.text === "self" &&
    !tokens.some(({ text }) => text === "(")
  ) {
    const end = last.text === ":" ? last.from : last.to;
    const fix = [replace({ from: before.to, to: token.from }, "("), insertAt(end, ")")];
    yield { finding: found("missing-parameters", before, { name: before.text }, fix) };
  }
  if (cursor.expected === "else") {
    yield { finding: found("missing-else", before), trial: [insertAt(before.to, " else _")] };
  }
  if (keyword !== "for") return;
  const hasIn = tokens.some(({ text }) => text === "in");
  if (!hasIn && cursor.expected === "in" && startsValue(token)) {
    yield { finding: found("missing-in", token, {}, [insertAt(token.from, "in ")]) };
  }
  if (!hasIn) {
    const whole = spanning(first, last);
    yield {
      finding: found("malformed-for", whole),
      trial: [replace(whole, context.hasBlock ? "for _ in _:" : "pass")],
    };
  }
}

/** A line that ends in a colon without being a heading. */
function* strayColon(context: RepairContext): Iterable<Repair> {
  const { first, last, token, before, tokens, hasBlock, cursor, source } = context;
  if (first.text === "repeat" && !source.allowsRepeat && last.text === ":") {
    const count = source.code.slice(first.to, last.from).trim();
    const wanted = count ? `for _ in range(${count}):` : "while True:";
    yield { finding: rewrite(context, "repeat-outside-drawing", spanning(first, last), wanted) };
  }
  if (last.text !== ":" || (token !== last && before !== last)) return;
  const end = tokens.at(-2);
  if (end?.text === ":" || (!hasBlock && end)) {
    yield { finding: found("extra-colon", last, {}, [replace(last, "")]) };
  }
  if (cursor.head || !end || !endsValue(end)) return;
  if (first.kind === "name" && tokens[1]?.text === "(") {
    const wanted = /^\p{Lu}/u.test(first.text) && tokens[2]?.text !== "self" ? "class" : "def";
    const finding = found("missing-def", first, { wanted, name: first.text }, [
      insertAt(first.from, `${wanted} `),
    ]);
    yield guess(finding, wanted === "class" || tokens[2]?.text === "self" || tokens[2]?.text === ")");
  }
  const compares = tokens.some(({ text }) => COMPARISONS.has(text));
  if (!compares && tokens[1]?.text === "in")
    yield guess(found("missing-keyword", first, {}, [insertAt(first.from, "for ")]), false);
  yield guess(found("missing-keyword", first, {}, [insertAt(first.from, "if ")]), false);
}

function* joinedLines({ token, before, cursor, bracket, source }: RepairContext): Iterable<Repair> {
  if (
    bracket ||
    cursor.at === 0 ||
    !BLOCK_KEYWORDS.has(token.text) ||
    !/[\s;:]/.test(source.code.charAt(token.from - 1))
  )
    return;
  if (before.text !== ":" && before.text !== ";" && cursor.expected !== "") return;
  const finding = found("needs-own-line", token, { found: token.text });
  yield { finding, trial: [replace({ from: 0, to: token.from }, "")] };
}

export const headingRules: readonly Rule[] = [braces, missingColon, missingPart, strayColon, joinedLines];
