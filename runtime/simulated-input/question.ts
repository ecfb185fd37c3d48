import type { CallSite, Clues } from "./clues.ts";
import { lastLine, rangeIn, readPrompt, type Prompt, type Range } from "./prompt.ts";

/**
 * How well an answer suits its question, from worst to best. A `guess` is of the right kind, a `likely` number is
 * on one side of a test in the code, and an `offered` answer is one that the prompt or the code names.
 */
export const FITS = ["odd", "guess", "likely", "offered"] as const;
export type Fit = (typeof FITS)[number];

/** A line of input, or `null` for the end of input. */
export type Answer = string | null;

export interface Exchange {
  /** The end of what the program printed since the previous answer. */
  readonly output: string;
  readonly answer: Answer;
  readonly fit: Fit;
  /** The frame in which a Pytch program asked. */
  readonly frame?: number;
}

export interface Question {
  /** Answers to try, the most natural first. */
  readonly suitable: readonly string[];
  /** The program's other literals, which may lead into another branch of the code. */
  readonly unlikely: readonly string[];
  /** What a careless learner types. */
  readonly careless: readonly string[];
  /** The numbers to search through if the question keeps repeating. */
  readonly range?: Range;
  readonly wantsLetter: boolean;
  fitOf(answer: Answer): Fit;
}

/** A range of up to this many numbers is tried in full. */
export const SMALL_RANGE = 12;
export const CARELESS_WORD = "pear";
const MOST_UNLIKELY = 24;
const NUMBERS = ["3", "7", "12"];
const YES_AND_NO = [
  ["yes", "no"],
  ["y", "n"],
  ["ja", "nein"],
  ["j", "n"],
  ["oui", "non"],
  ["o", "n"],
];

export const isNumber = (text: Answer): boolean => /^-?\d+(\.\d+)?$/.test(text ?? "");
const unique = (items: readonly string[]): string[] => [...new Set(items)];

/** Text without its numbers, so that "Guess 2:" and "Guess 3:" count as one question. */
export const shapeOf = (text: string): string => text.replace(/-?\d+(\.\d+)?/g, "#").trim();
export const topicOf = (output: string): string => shapeOf(lastLine(output));

/** The call whose wording ends the output. Calls without any wording are taken in the order of the file. */
function siteOf({ sites }: Clues, output: string, earlier: readonly Exchange[]): CallSite | undefined {
  const worded = (text: string): CallSite | undefined => {
    const line = lastLine(text);
    const score = ({ wording }: CallSite): number =>
      wording.filter((part) => line.includes(part)).join("").length;
    const best = Math.max(1, ...sites.map(score));
    const [first, ...others] = sites.filter((site) => score(site) === best);
    // Several calls may share a prompt such as "> ", and any of them could be asking.
    return first && { ...first, equals: [first, ...others].flatMap(({ equals }) => equals) };
  };
  const bare = sites.filter(({ wording }) => wording.length === 0);
  return (
    worded(output) ?? bare[Math.min(earlier.filter((each) => !worded(each.output)).length, bare.length - 1)]
  );
}

function numbersIn({ low, high }: Range): string[] {
  const count = high - low + 1;
  if (count > SMALL_RANGE) return [Math.floor((low + high) / 2), low, high].map(String);
  return Array.from({ length: count }, (_, at) => `${low + at}`);
}

function listsFor({ separator, count }: NonNullable<CallSite["split"]>): string[] {
  const items = [
    ["7", "3", "12", "5", "9", "4"],
    ["red", "green", "blue", "pink", "grey", "gold"],
    ["7", "+", "3"],
  ];
  return (count ? [count] : [3, 2]).flatMap((length) =>
    items.map((each) => each.slice(0, length).join(separator)),
  );
}

/** The prompt's choices, spelt as the code spells them: "Rock" is "rock" if that is what the code tests for. */
function choicesOf({ options }: Prompt, site: CallSite | undefined, literals: readonly string[]): string[] {
  const known = [...(site?.equals ?? []), ...literals];
  const spelt = options.map((option) =>
    known.includes(option) ? option : known.find((value) => value.toLowerCase() === option.toLowerCase()),
  );
  // In "a word or phrase", the "or" lists no choices.
  const isList = spelt.some(Boolean) || options.every((option) => option.length === 1 || isNumber(option));
  const choices = isList ? options.map((option, at) => spelt[at] ?? option) : [];
  const tested = site?.kind === "yes-no" ? ["yes"] : [...choices, ...(site?.equals ?? [])];
  const pair = YES_AND_NO.find((words) => words.some((word) => tested.includes(word)));
  const isYesOrNo = pair && tested.every((value) => YES_AND_NO.flat().includes(value.toLowerCase()));
  return unique([...tested, ...(isYesOrNo && choices.length === 0 ? pair : [])]);
}

/** Works out what could be typed, from the program's text and from what it has printed. */
export function questionAfter(clues: Clues, output: string, earlier: readonly Exchange[]): Question {
  const prompt = readPrompt(output);
  const site = siteOf(clues, output, earlier);
  const { kind, split, thresholds = [] } = site ?? {};
  const named = site?.range ?? prompt.range;
  const isNumeric = !split && (kind === "whole" || kind === "decimal");
  const choices = choicesOf(prompt, site, clues.literals).filter(
    (choice) => !isNumeric || isNumber(choice) || site?.equals.includes(choice),
  );
  const takesNumbers =
    isNumeric || (!split && (named !== undefined || (prompt.wantsNumber && !prompt.usual)));
  const range = takesNumbers
    ? (named ?? clues.secret ?? rangeIn(`${earlier[0]?.output ?? ""}\n${output}`))
    : undefined;
  const isInside = (answer: Answer): boolean =>
    named !== undefined && isNumber(answer) && Number(answer) >= named.low && Number(answer) <= named.high;

  const nearTests = thresholds.flatMap((limit) => [limit + 1, limit, limit - 1]).map(String);
  const likely = [...(thresholds.length > 0 ? NUMBERS : []), ...nearTests].filter((number) =>
    named ? isInside(number) : Number(number) > 0,
  );
  const offered = [
    ...prompt.examples,
    ...(named && !split ? numbersIn(named) : []),
    ...choices,
    ...prompt.exits,
  ];
  // Questions in a row get different numbers, the smaller first, as "from" and "to" need.
  const turn = new Set(earlier.filter(({ answer }) => isNumber(answer)).map((each) => topicOf(each.output)))
    .size;
  const numbers = NUMBERS.map((_, at) => NUMBERS[(at + turn) % NUMBERS.length] ?? "");
  const stored = clues.pairs.flatMap(([text, following]) => (output.includes(text) ? following : []));
  function guesses(): readonly string[] {
    if (split)
      return [...(prompt.usual ?? []).filter((text) => text.includes(split.separator)), ...listsFor(split)];
    if (named || (prompt.options.length > 0 && choices.length > 0 && prompt.exits.length === 0)) return [];
    if (takesNumbers)
      return [
        ...(prompt.usualNumbers ?? (range ? numbersIn(range) : numbers)),
        ...(kind === "decimal" ? ["2.5"] : []),
      ];
    // A number is also good text, so it is the best first answer to a question that gives no hint.
    return prompt.wantsLetter ? ["e", "a"] : (prompt.usual ?? numbers.slice(0, 2));
  }
  const guessed = [...stored, ...guesses()];
  // Values come before an exit word such as "done", so that the first run has data to work on.
  const hasValuesFirst = takesNumbers || prompt.exits.length > 0;
  const first = hasValuesFirst && prompt.examples.length === 0 ? guessed.slice(0, 2) : stored;
  const suitable = unique([...first, ...offered, ...likely, ...guessed]);
  const others = (answers: readonly string[]): string[] =>
    unique(answers).filter((each) => !suitable.includes(each));
  const outside = named ? [`${named.high + 1}`] : [];
  return {
    suitable,
    unlikely: others([
      ...(isNumeric ? [] : [CARELESS_WORD]),
      ...nearTests,
      ...prompt.options,
      ...clues.literals.filter((literal) => !isNumeric || isNumber(literal)),
    ]).slice(0, MOST_UNLIKELY),
    careless: others(
      takesNumbers
        ? [...(isNumeric ? [CARELESS_WORD] : []), "0", ...outside, "-3", "100", "2.5", ""]
        : ["", "7", "0"],
    ),
    range,
    wantsLetter: prompt.wantsLetter,
    fitOf(answer) {
      if (answer === null) return clues.readsToEnd ? "guess" : "odd";
      if (offered.includes(answer) || (isInside(answer) && Number.isInteger(Number(answer))))
        return "offered";
      if (likely.includes(answer)) return "likely";
      const isSearch = range && !named && /^\d+$/.test(answer) && Number(answer) >= Math.max(1, range.low);
      return guessed.includes(answer) || isSearch ? "guess" : "odd";
    },
  };
}
