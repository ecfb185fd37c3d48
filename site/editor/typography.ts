// Word processors, web pages and tablets put curly quotes and special spaces where code needs plain ones.
import { contentStart, isOpenString, pieceAt, STRING_PREFIX } from "../../runtime/python-source/scanner.ts";
import type { Splice } from "../../runtime/per-method/splices.ts";

const MARKS = { '"': '"“”„‟«»', "'": "'‘’‚‛‹›" };
/** French sets a no-break space inside its quotes, which belongs to the quote. */
const UNUSUAL = /«[\u00a0\u202f]|[\u00a0\u202f]»|[^\0-~]/g;
/** What may follow a string. Anything else shows that a quote mark was part of the text. */
const AFTER_STRING = /^\s*($|[,.:;)\]}+*%=!<>#]|(if|else|in|not|and|or|for|is|as)\b)|^\s+["'“‘„«]/;

/** The straight quote that a quote mark of any language stands for. */
export function straightQuote(mark: string): '"' | "'" | undefined {
  const char = mark.trim();
  return (['"', "'"] as const).find((quote) => char.length === 1 && MARKS[quote].includes(char));
}

/** Text as it must be written outside strings and comments. */
export function plain(text: string): string {
  return text.replace(
    UNUSUAL,
    (char) =>
      straightQuote(char) ??
      (/[\u00ad\u200b\u200e\u200f\ufeff]/.test(char)
        ? ""
        : /[\p{Zs}！-～]/u.test(char)
          ? char.normalize("NFKC")
          : char),
  );
}

/** Whether a string's text so far has opened a quotation of its own. An apostrophe opens none. */
export function isQuoting(text: string, quote: string): boolean {
  let isOpen = false;
  for (const char of text.replace(/\\.|\p{L}’(?=\p{L})/gu, ""))
    if (straightQuote(char) === quote) isOpen = !isOpen && char !== "’";
  return isOpen;
}

/** The code so far in the `{field}` that an f-string's text ends in. */
export function openField(prefix: string | undefined, text: string): string | undefined {
  return /[ft]/i.test(prefix ?? "") ? /\{([^{}]*)$/.exec(text.replaceAll("{{", ""))?.[1] : undefined;
}

/** The quote mark that ends a string whose text begins at `start`. */
function closingMark(code: string, start: number, quote: string): Splice | undefined {
  const marks = `[${MARKS[quote[0] as '"']}]{${quote.length}}`;
  const [rest = ""] = quote.length === 1 ? code.slice(start).split("\n", 1) : [code.slice(start)];
  const found = [...rest.matchAll(new RegExp(quote === '"' ? `[\u00a0\u202f]»|${marks}` : marks, "g"))];
  const closing =
    found.find(
      ({ 0: mark, index }) =>
        quote.length > 1 ||
        (AFTER_STRING.test(rest.slice(index + mark.length)) && !isQuoting(rest.slice(0, index), quote)),
    ) ?? found.at(-1);
  return (
    closing && { from: start + closing.index, to: start + closing.index + closing[0].length, insert: quote }
  );
}

/** What to replace in a program so that its code is plain, and the text of its strings and comments is as it was. */
export function plainCode(code: string, end = code.length): Splice[] {
  const replacements: Splice[] = [];

  function straightenFields(prefix: string | undefined, from: number, to: number): void {
    if (!/[ft]/i.test(prefix ?? "")) return;
    for (const { 1: field, index } of code.slice(from, to).matchAll(/\{\{|\{([^{}]*)\}/g)) {
      const shift = from + index + 1;
      for (const each of plainCode(field ?? ""))
        if (straightQuote(each.insert))
          replacements.push({ ...each, from: each.from + shift, to: each.to + shift });
    }
  }

  /** Gives the end of the string, if some mark closes it. */
  function closeString(prefix: string | undefined, start: number, quote: string): number | undefined {
    const closing = closingMark(code, start, quote);
    if (!closing) return undefined;
    straightenFields(prefix, start, closing.from);
    replacements.push(closing);
    return closing.to;
  }

  for (let at = 0; at < end;) {
    const piece = pieceAt(code, at);
    at = piece.to;
    if (isOpenString(piece)) at = closeString(piece.prefix, contentStart(piece), piece.quote!) ?? at;
    else if (piece.kind === "string") straightenFields(piece.prefix, piece.from, piece.to);
    if (piece.kind !== "code") continue;
    for (const { 0: found, index } of piece.text.matchAll(UNUSUAL)) {
      const [from, mark] = [piece.from + index, straightQuote(found)];
      const isLong = mark && plain(code.slice(from, from + 3)) === mark.repeat(3);
      const insert = isLong ? mark.repeat(3) : plain(found);
      const to = from + (isLong ? 3 : found.length);
      if (insert !== found) replacements.push({ from, to, insert });
      if (!mark) continue;
      at = closeString(STRING_PREFIX.exec(piece.text.slice(0, index))?.[0], to, insert) ?? to;
      break;
    }
  }
  return replacements;
}
