export interface Range {
  readonly low: number;
  readonly high: number;
}

/** What the text before a question says about its answer. It is read as English, German or French. */
export interface Prompt {
  /** The choices that it lists. */
  readonly options: readonly string[];
  readonly range?: Range;
  /** Examples that it gives, and the result of a sum that it sets. */
  readonly examples: readonly string[];
  /** Answers that end a loop, as in "q to quit". */
  readonly exits: readonly string[];
  /** Usual answers, if it asks for a known kind of text such as a name or a colour. */
  readonly usual?: readonly string[];
  readonly usualNumbers?: readonly string[];
  readonly wantsNumber: boolean;
  readonly wantsLetter: boolean;
}

/** `\b` knows only ASCII letters. */
const anyOf = (words: string): RegExp => new RegExp(`(?<!\\p{L})(?:${words})(?!\\p{L})`, "iu");

const NUMBER_WORDS = anyOf(
  "numbers?|how (?:many|much|old|long|big|tall)|age|\\p{L}*zahl(?:en)?|wie ?viele?|wie (?:alt|lang|groß)|alter|nombres?|combien|âge",
);
const YEAR_WORDS = anyOf("year|\\p{L}*jahr|année");
const LETTER_WORDS = anyOf("letter|buchstaben?|lettre");
const USUAL_TEXT: readonly (readonly [RegExp, readonly string[]])[] = [
  [anyOf("colou?r|\\p{L}*farbe|couleur"), ["red", "blue"]],
  [anyOf("e-?mail|courriel"), ["ada@example.com"]],
  [anyOf("full name|nom complet"), ["Ada Lovelace"]],
  [anyOf("\\p{L}*name|heißt|heisst|nom|prénom|appelles"), ["Ada", "Samira"]],
  [anyOf("sentence|message|text|satz|nachricht|phrase|texte"), ["the cat sat on the mat"]],
  [anyOf("\\p{L}*word|\\p{L}*wort|mot"), ["python", "level"]],
];
const DATE_PARTS: Readonly<Record<string, string>> = {
  ...{ yyyy: "2012", jjjj: "2012", aaaa: "2012", yy: "12", aa: "12" },
  ...{ mm: "03", dd: "14", tt: "14", jj: "14", hh: "10", ss: "30" },
};

const RANGE =
  /(?:between|zwischen|entre)\s+(-?\d+)\s+(?:and|und|et)\s+(-?\d+)|(?<![\d.])(-?\d+)(?:\s*(?:to|bis|à|\.\.\.?|…)\s*|[-–])(-?\d+)(?![\d-])/giu;
const SUM = /(-?\d+)\s*([+*×x/:÷-]|plus|minus|moins|times|mal|fois)\s*(\d+)\s*[=?]/iu;
const SEPARATOR = /\s*[,/|]\s*(?:(?:or|oder|ou)\s+)?|\s+(?:or|oder|ou)\s+/iu;
const MENU_ITEM = /(?:^[ \t]*|[ \t]{2,}|[,:] )[[(]?(\d{1,2}|\p{L})(?:[\]).:=]| [-=–])[ \t]*\p{L}/gmu;
const EXIT =
  /(?<![\p{L}\d-])(-?[\p{L}\d]+)['"»“”]? (?:to (?:quit|stop|exit|finish|end)|zum (?:beenden|aufhören)|pour (?:quitter|finir|terminer|arrêter))/giu;

const captured = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].flatMap((match) => match.slice(1).find((part) => part !== undefined) ?? []);

export function lastLine(output: string): string {
  return output.trimEnd().split("\n").at(-1)?.trim() ?? "";
}

/** The last range that a text names, as in "from 1 to 10" or "(1-10)". */
export function rangeIn(text: string): Range | undefined {
  const [low = 0, high = 0] = [...text.matchAll(RANGE)].at(-1)?.slice(1).filter(Boolean).map(Number) ?? [];
  return low < high && Number.isSafeInteger(high - low) ? { low, high } : undefined;
}

function resultOf(line: string): string[] {
  const [, left, sign = "", right] = SUM.exec(line) ?? [];
  if (!left) return [];
  const [a, b] = [Number(left), Number(right)];
  if (/\+|plus/i.test(sign)) return [`${a + b}`];
  if (/-|minus|moins/i.test(sign)) return [`${a - b}`];
  return [`${/[/:÷]/.test(sign) ? a / b : a * b}`];
}

/** "DD/MM/YYYY" gives "14/03/2012". */
function dateIn(line: string): string[] {
  return captured(line, /\b((?:([ymdtjahs])\2{1,3}[-/.:]){1,2}([ymdtjahs])\3{1,3})\b/gi).map((format) =>
    format.replace(/\w+/g, (part) => DATE_PARTS[part.toLowerCase()] ?? "10"),
  );
}

/** The choices in "(y/n)", "[r]ock", "left or right" and "rock, paper or scissors". */
function optionsIn(line: string): string[] {
  const initials = captured(line, /[[(](\p{L})[\])]\p{L}/gu);
  if (initials.length > 0) return initials;
  const bracketed = captured(line, /[[(]([^()[\]]+)[\])]/g)
    .map((inside) => inside.trim().split(SEPARATOR))
    .find((parts) => parts.length > 1 && parts.every((part) => /^\S+$/.test(part)));
  const inline = /(?:[\p{L}\d]+, )*[\p{L}\d]+,? (?:or|oder|ou) [\p{L}\d]+|\p{L}+(?:\/\p{L}+)+/u.exec(line);
  return (bracketed ?? inline?.[0].split(SEPARATOR) ?? []).map((part) => part.replace(/^['"]|['"]$/g, ""));
}

/** Reads what a program printed between one answer and its next question. */
export function readPrompt(output: string): Prompt {
  const lines = output.split("\n").filter((each) => each.trim());
  // A prompt such as "> " leaves the question to the line above.
  const line = lines.slice(/\p{L}/u.test(lastLine(output)) ? -1 : -2).join(" ");
  const dates = dateIn(line);
  const menu = captured(output, MENU_ITEM);
  const listed = dates.length > 0 ? [] : optionsIn(line);
  const result = resultOf(line);
  const exits = captured(line, EXIT).map((word) => (/^(enter|return|entrée|blank)$/i.test(word) ? "" : word));
  return {
    options: listed.length > 0 ? listed : menu.length > 1 ? menu : [],
    range: result.length > 0 ? undefined : rangeIn(line),
    examples: [
      ...result,
      ...dates,
      ...captured(line, /(?:e\.g\.|example|z\. ?B\.|par exemple|ex\.)[:,]? +['"]?([^'")?]*[^'")?:\s])/giu),
    ],
    exits,
    usual: USUAL_TEXT.find(([words]) => words.test(line))?.[1],
    usualNumbers: YEAR_WORDS.test(line) ? ["2012", "2000", "7"] : undefined,
    wantsNumber: NUMBER_WORDS.test(line) || YEAR_WORDS.test(line),
    wantsLetter: LETTER_WORDS.test(line),
  };
}
