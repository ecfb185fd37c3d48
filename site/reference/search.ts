import { distance } from "fastest-levenshtein";

/** The texts that an item is found by. */
export interface Searchable {
  readonly names: readonly string[];
  readonly blocks: readonly string[];
  readonly description: string;
  readonly examples: string;
  /** The headings that it is listed under. */
  readonly headings: string;
}

/** Words of a question, such as "how do I draw a circle", that say nothing about the answer. */
const FILLERS = new Set("a an the to of i do how can my me it is by some".split(" "));

const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** `setPenColor` and `set_pen_color` are three words each. Numbers are dropped, since a block's may be any. */
function wordsIn(text: string): string[] {
  return folded(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/\p{L}+|[-+*/%<>=!#]+/gu) ?? [];
}

function isTypo(typed: string, word: string): boolean {
  if (typed.length < 4 || Math.abs(typed.length - word.length) > 2) return false;
  const away = distance(typed, word);
  const isSwap = away === 2 && [...typed].sort().join() === [...word].sort().join();
  return isSwap || away <= (typed.length > 6 ? 2 : 1);
}

/** From 1 for the same word, through its start, its plural and a typo, to 0. */
function likeness(typed: string, word: string): number {
  if (typed === word) return 1;
  if (word.startsWith(typed)) return typed.length > 1 ? 0.7 : 0.2;
  if (word.length > 2 && typed.startsWith(word) && /^(e?s|ing|e?d|er)$/.test(typed.slice(word.length)))
    return 0.7;
  return isTypo(typed, word) ? 0.3 : 0;
}

/** Prepares a search of `items`. It gives those that match the most words of a query, best first. */
export function searcher<T>(items: readonly T[], textsOf: (item: T) => Searchable): (query: string) => T[] {
  const index = items.map((item) => {
    const { names, blocks, description, examples, headings } = textsOf(item);
    const whole = names.map((name) => wordsIn(name).join(""));
    const fields: [weight: number, words: string[]][] = [
      [10, whole],
      [6, names.flatMap(wordsIn)],
      [5, blocks.flatMap(wordsIn)],
      [3, wordsIn(description)],
      [1.5, wordsIn(headings)],
      [1, wordsIn(examples)],
    ];
    return { item, fields, phrases: [...whole, ...blocks.map((block) => wordsIn(block).join(""))] };
  });

  return (query) => {
    const all = wordsIn(query);
    const telling = all.filter((word) => !FILLERS.has(word));
    const typed = (telling.length > 0 ? telling : all).slice(0, 12);
    const phrase = all.join("");
    const scored = index.map(({ item, fields, phrases }) => {
      const scores = typed.map((one) =>
        Math.max(
          0,
          ...fields.flatMap(([weight, words]) => words.map((word) => weight * likeness(one, word))),
        ),
      );
      // The whole query may be one name or block, spaced differently: "pen up", "go to front".
      const bonus = 20 * Math.max(0, ...phrases.map((one) => (phrase ? likeness(phrase, one) : 0)));
      const matched = bonus > 0 ? typed.length : scores.filter(Boolean).length;
      return { item, matched, score: scores.reduce((sum, score) => sum + score, bonus) };
    });
    const most = Math.max(1, ...scored.map(({ matched }) => matched));
    const found = scored
      .filter(({ matched }) => matched === most)
      .sort((one, other) => other.score - one.score);
    // Faint matches would bury a good one.
    return found.filter(({ score }) => score >= (found[0]?.score ?? 0) / 10).map(({ item }) => item);
  };
}
