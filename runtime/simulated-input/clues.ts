import type { Range } from "./prompt.ts";
import { SHORT_STRING } from "../python-source/scanner.ts";

/** A place in the code that asks a question, and what the code does with the answer. */
export interface CallSite {
  /** The fixed parts of its prompt, or of the line printed just before it. */
  readonly wording: readonly string[];
  readonly kind?: "whole" | "decimal" | "yes-no";
  /** The limits given to `numinput`. */
  readonly range?: Range;
  /** Values that the answer is tested to equal. */
  readonly equals: readonly string[];
  /** Numbers that the answer is tested to be above or below. */
  readonly thresholds: readonly number[];
  /** Set if the answer is split. `count` is the number of variables that the parts go into. */
  readonly split?: { readonly separator: string; readonly count?: number };
}

/** What a program's text suggests about its answers. They are only guesses, so patterns serve for every language. */
export interface Clues {
  readonly sites: readonly CallSite[];
  /** Short literals, with those that the program compares first. */
  readonly literals: readonly string[];
  /** Each text that is stored in a list or dictionary, with the literals that follow it, as a quiz keeps its answers. */
  readonly pairs: readonly (readonly [text: string, following: readonly string[]])[];
  /** Where the program picks a random number. */
  readonly secret?: Range;
  /** It reads all of standard input, so it needs an end of input. */
  readonly readsToEnd: boolean;
  /** It may be waiting for the end of input. */
  readonly handlesEnd: boolean;
}

const STRING = String.raw`${SHORT_STRING}|\x60[^\x60\n]*\x60`;
const LITERAL = String.raw`${STRING}|(?<![\w.])-?\d+(?:\.\d+)?`;
const NAME = String.raw`[\p{L}_$][\p{L}\d_$.]*`;
const ASKS =
  /\b(input|prompt|ask_and_wait|textinput|numinput|inputInt|inputFloat|inputString|askYesNo|readline)\s*\(|\bstdin\b(?!\.readline\b)/;
const LONGEST_LITERAL = 30;
const LONGEST_LINE = 500;
const MOST_SITES = 200;

const all = (text: string, pattern: string): string[] =>
  [...text.matchAll(new RegExp(pattern, "gu"))].map((match) => match.slice(1).find(Boolean) ?? match[0]);
const valueOf = (literal: string): string => (/^["'`]/.test(literal) ? literal.slice(1, -1) : literal);
const literalsIn = (text: string): string[] => all(text, LITERAL).map(valueOf);
const isTypable = (value: string): boolean => value.length <= LONGEST_LITERAL && !/[\\{]/.test(value);

export function mayAsk(code: string): boolean {
  return ASKS.test(code);
}

function wordingOf(text: string): string[] {
  return all(text, STRING)
    .flatMap((literal) => valueOf(literal).split(/\$?\{[^}]*\}|%\w|\\./))
    .map((part) => part.trim())
    .filter(Boolean);
}

const keysIn = (text: string): string[] => all(text, `(${LITERAL})\\s*:`).map(valueOf);

/** The text of the list or dictionary that a variable is first given. */
function writtenOut(variable: string, code: string): string {
  return new RegExp(`(?<![\\w.])${variable}\\s*=\\s*([[({][^\\])}]*)`).exec(code)?.[1] ?? "";
}

/** The literals of a list, or the keys of a dictionary, that is written out or held in a variable. */
function membersOf(collection: string, code: string): string[] {
  const text = /^\w+$/.test(collection) ? writtenOut(collection, code) : collection;
  return keysIn(text).length > 0 ? keysIn(text) : literalsIn(text);
}

function siteAt(index: number, lines: readonly string[], code: string): CallSite {
  const line = lines[index] ?? "";
  const call = ASKS.exec(line);
  const [before, after] = [line.slice(0, call?.index), line.slice(call?.index)];
  const callText =
    new RegExp(`^\\w+\\s*\\((?:${STRING}|\\([^()]*\\)|[^()"'\`])*\\)`).exec(after)?.[0] ?? after;
  const targets = new RegExp(`((?:${NAME}\\s*,\\s*)*${NAME})\\]?\\s*:?=(?!=)`, "u")
    .exec(before)?.[1]
    ?.split(",");
  const variable = targets?.length === 1 ? targets[0]?.replace(/[$.]/g, "\\$&") : undefined;
  const answer = `(?<![\\p{L}\\d_.])(?:${variable ? `${variable}|` : ""}ANSWER)(?![\\p{L}\\d_])`;

  // The variable holds this answer until another question is put into it; a loop's test comes before that.
  const reuses = (other: string): boolean =>
    ASKS.test(other) && new RegExp(`${answer}\\s*=(?!=)`, "u").test(other);
  const next = lines.findIndex((other, at) => at > index && reuses(other));
  const uses = [
    `${before.replace(/[\w.]+$/, "")}ANSWER${after.slice(callText.length)}`,
    ...lines.slice(index + 1, next < 0 ? undefined : next),
    ...lines.slice(0, index).filter((other) => /^\s*while\b/.test(other)),
  ].join("\n");
  const value = `${answer}\\)?(?:\\.\\w+\\(\\)|\\[0\\])*\\)?`;
  const converted = (names: string): boolean =>
    new RegExp(`\\b(?:${names})\\s*[(,]\\s*(?:await\\s+)?${answer}`, "u").test(uses);

  const splitting = new RegExp(`^(.*?)${value}\\.split\\(\\s*(${STRING})?(.*)`, "mu").exec(uses);
  const parts = /^([^=]*,[^=]*)=/.exec(splitting?.[1] ?? "")?.[1]?.split(",").length;
  const asker = call?.[1] ?? "";
  const numbers = all(callText.replace(new RegExp(STRING, "g"), ""), "-?\\d+(?:\\.\\d+)?").map(Number);
  const [low = 0, high = 0] = asker === "numinput" ? numbers.slice(-2) : [];
  const own = wordingOf(callText);
  const above = lines.slice(0, index).findLast((other) => other.trim()) ?? "";
  const isWhole = asker === "inputInt" || converted("int|parseInt|BigInt");
  const isDecimal = /numinput|inputFloat/.test(asker) || converted("float|parseFloat|Number");
  const isConvertedAtOnce = /\b(int|float|Number|parse\w+)\s*\((await )?[\w.]*$/.test(before);
  return {
    wording: own.length > 0 || !/\b(print|log|write|say)/.test(above) ? own : wordingOf(above),
    kind: asker === "askYesNo" ? "yes-no" : isWhole ? "whole" : isDecimal ? "decimal" : undefined,
    range: low < high ? { low, high } : undefined,
    equals: [
      // `while line := input():` ends on an empty line.
      ...(new RegExp(`\\bwhile\\s+\\(?${answer}\\s*:(?:= *ANSWER\\)?:|$)`, "mu").test(uses) ? [""] : []),
      ...all(uses, `${value}\\s*[=!]==?\\s*(${LITERAL})|(${LITERAL})\\s*[=!]==?\\s*${answer}`).map(valueOf),
      ...all(uses, `${value}\\.starts[wW]ith\\((${STRING})`).map(valueOf),
      ...all(uses, `${value}\\s+(?:not\\s+)?in\\s+([[({][^\\])}]*|\\w+)`).flatMap((collection) =>
        membersOf(collection, code),
      ),
      ...all(uses, `(\\w+)\\[${value}\\]`).flatMap((name) => keysIn(writtenOut(name, code))),
      ...(new RegExp(`\\b(?:switch|match)\\s*\\(?${answer}`, "u").test(uses)
        ? all(uses, `\\bcase\\s+(${LITERAL})`).map(valueOf)
        : []),
    ].filter((each) => isTypable(each) && (!isConvertedAtOnce || /^-?\d/.test(each))),
    thresholds: all(uses, `${value}\\s*[<>]=?\\s*(-?[\\d.]+)|(-?[\\d.]+)\\s*[<>]=?\\s*${answer}`)
      .map(Number)
      .filter(Number.isFinite),
    split: splitting ? { separator: splitting[2] ? valueOf(splitting[2]) : " ", count: parts } : undefined,
  };
}

function secretIn(code: string): Range | undefined {
  const bound = (text = ""): number =>
    Number(/^\p{L}/u.test(text) ? new RegExp(`\\b${text}\\s*=\\s*(\\d+)`).exec(code)?.[1] : text);
  const [, low, high] =
    /\brand(?:int|range)\(\s*(?:(-?\w+)\s*,\s*)?(\w+)\s*\)/.exec(code) ??
    /Math\.random\(\)()\s*\*\s*(\w+)/.exec(code) ??
    [];
  return bound(low) < bound(high) ? { low: bound(low), high: bound(high) } : undefined;
}

function pairsIn(stored: string): Clues["pairs"] {
  const values = literalsIn(stored.replace(/["'](?:answer|correct|a|antwort|réponse|reponse)["']\s*:/gi, ""));
  const isQuestion = (text = ""): boolean => /\S.*\s.*[?:=]\s*$/.test(text);
  return values.flatMap((text, at) => {
    if (!isQuestion(text)) return [];
    // Where the questions have a list of their own, the answers follow it in the same order.
    let [start, end] = [at, at + 1];
    while (isQuestion(values[start - 1])) start--;
    while (isQuestion(values[end])) end++;
    return [[text.trim(), values.slice(end + at - start, end + at - start + 1).filter(isTypable)] as const];
  });
}

export function cluesIn(source: string): Clues {
  const lines = source
    .split(/\r?\n/)
    .filter((line) => !/^\s*(#|\/\/|;;)/.test(line))
    .map((line) => line.slice(0, LONGEST_LINE));
  const code = lines.join("\n");
  const compared = all(code, `(?:[=!]=|[<>]=?|\\bcase)\\s*(${LITERAL})|(${LITERAL})\\s*(?:[=!]=|:|in\\b)`);
  const stored = lines.filter((line) => !ASKS.test(line) && !/\b(print|log|say\w*|write)\s*\(/.test(line));
  const texts = all(stored.join("\n"), STRING);
  const constants = all(code, String.raw`\w\s*=\s*(-?\d+)\s*;?(?=\n|$)`);
  return {
    sites: [...lines.keys()]
      .filter((index) => ASKS.test(lines[index] ?? "") && !/^\s*(def|import|from)\b/.test(lines[index] ?? ""))
      .slice(0, MOST_SITES)
      .map((index) => siteAt(index, lines, code)),
    literals: [...new Set([...compared, ...texts, ...constants].map(valueOf))].filter(
      (value) => isTypable(value) && value !== "__main__",
    ),
    pairs: pairsIn(stored.join("\n")),
    secret: secretIn(code),
    readsToEnd: /\bstdin\.read(lines)?\(|(\bin|\()\s*(sys\.)?stdin\b(?!\.readline)|"read_char"/.test(code),
    handlesEnd: /\bEOFError\b|\breadline\b|[=!]==?\s*null\b/.test(code),
  };
}
