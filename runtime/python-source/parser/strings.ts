import { found, insertAt, replace } from "./finding.ts";
import type { Tokenizer } from "./tokenizer.ts";
import { isWord, lineEnd, type Token } from "./token.ts";
import { BLOCK_KEYWORDS, KEYWORDS } from "../keywords.ts";
import { contentStart, isLongString, isOpenString, stringAt } from "../scanner.ts";

const DEEPEST_F_STRING = 30;

/** Reads `{expression!r:format}` from just inside its brace, and gives the offset after it. */
function fieldEnd(tokenizer: Tokenizer, start: number, quote: string, fields: Token[][]): number | undefined {
  const { code } = tokenizer;
  if (tokenizer.nesting > DEEPEST_F_STRING) return undefined;
  const inner = tokenizer.inner(start);
  const ends = (): boolean =>
    inner.depth === 0 && /^(?:[}:)\]]|!(?!=))/.test(code.slice(inner.at, inner.at + 2));
  while (!ends()) {
    if (inner.at >= code.length || inner.findings.length > 0) return undefined;
    inner.step();
  }
  if (inner.tokens.length === 0 || inner.findings.length > 0) return undefined;
  fields.push(inner.tokens);
  let at = inner.at + (/^![rsa]\s*/.exec(code.slice(inner.at, inner.at + 80))?.[0].length ?? 0);
  if (code[at] === ":") {
    while (at < code.length && code[at] !== "}" && !code.startsWith(quote, at)) {
      const next = code[at] === "{" ? fieldEnd(inner, at + 1, quote, fields) : at + 1;
      if (next === undefined) return undefined;
      at = next;
    }
  }
  return code[at] === "}" ? at + 1 : undefined;
}

function formattedEnd(
  tokenizer: Tokenizer,
  start: number,
  quote: string,
  raw: boolean,
  fields: Token[][],
): number | undefined {
  const { code } = tokenizer;
  let at: number | undefined = start;
  while (at !== undefined && at < code.length) {
    const char: string | undefined = code[at];
    const next: string = code.charAt(at + 1);
    if (char === quote[0] && code.startsWith(quote, at)) return at + quote.length;
    if (char === "\\" && !raw && code.startsWith("N{", at + 1)) at = code.indexOf("}", at) + 1 || undefined;
    else if (char === "\\") at += next === "{" || next === "}" ? 1 : next === "\r" ? 3 : 2;
    else if ((char === "{" || char === "}") && next === char) at += 2;
    else if (char === "{") at = fieldEnd(tokenizer, at + 1, quote, fields);
    else if (char === "}" || (char === "\n" && quote.length === 1)) return undefined;
    else at++;
  }
  return undefined;
}

function checkEscapes(tokenizer: Tokenizer, token: Token, prefix: string): void {
  if (/r/i.test(prefix) || !token.text.includes("\\")) return;
  const escapes = /\\(?:(x(?![\da-fA-F]{2})|u(?![\da-fA-F]{4})|U(?![\da-fA-F]{8})|N(?!\{))|[^])/g;
  for (const { 1: letter, index } of token.text.matchAll(escapes)) {
    if (!letter || (letter !== "x" && /b/i.test(prefix))) continue;
    const from = token.from + index;
    tokenizer.findings.push(found("backslash-in-string", { from, to: from + 2 }, { found: `\\${letter}` }));
    return;
  }
}

/** In `'it's me'` the second quote is an apostrophe: takes the text up to the quote that was meant to end it. */
function takeApostrophe(tokenizer: Tokenizer, start: number, end: number): boolean {
  const { code } = tokenizer;
  if (!/^\p{L}'\p{L}/u.test(code.slice(end - 2, end + 1))) return false;
  const rest = code.slice(end, lineEnd(code, end));
  const word = /^\p{L}+/u.exec(rest)?.[0] ?? "";
  const length = rest.search(/'(?!\p{L})/u);
  if (length < 0 || KEYWORDS.has(word) || /^[rubft]{1,2}['"]/i.test(rest)) return false;
  const span = { from: start - 1, to: end + length + 1 };
  const text = code.slice(start, end + length);
  const fix = text.includes('"') ? undefined : [replace(span, `"${text}"`)];
  tokenizer.findings.push(
    found("quote-in-string", { from: end - 1, to: end }, { quote: "'", other: '"' }, fix),
  );
  tokenizer.add("string", span.to);
  return true;
}

/** Text that its line does not close. The brackets and colon that end the line are taken to be code. */
function takeUnclosed(tokenizer: Tokenizer, start: number, quote: string): void {
  const { code, findings, firstOnLine, tokens } = tokenizer;
  const opening = { from: start - 1, to: start };
  let text = code
    .slice(start, lineEnd(code, start))
    .replace(/(?<=[)\]:,]) +#.*/, "")
    .trimEnd();
  const startsLine = /(^|\n)[ \t]*$/.test(code.slice(Math.max(0, tokenizer.at - 200), tokenizer.at));
  if (tokenizer.depth > tokenizer.openOnLine) text = text.replace(/,$/, "");
  if (!startsLine && BLOCK_KEYWORDS.has(firstOnLine?.text ?? "")) text = text.replace(/:$/, "");
  for (let open = tokenizer.openOnLine; open > 0; open--) text = text.replace(/[)\]}]$/, "");
  const to = start + text.length;
  const last = { from: to - 1, to };
  const before = tokens.at(-1);
  let spoiled = false;
  if (/[‘’“”»]$/.test(text)) {
    findings.push(
      found("curly-quote", last, { found: text.slice(-1), wanted: quote }, [replace(last, quote)]),
    );
  } else if (/^[^"']*["']$/.test(text) && !text.endsWith(quote)) {
    findings.push(
      found("mismatched-quotes", last, { found: text.slice(-1), wanted: quote }, [replace(last, quote)]),
    );
  } else {
    // With code after the text, or other quotes on the line, there is no telling where the quote belongs.
    spoiled =
      /^$|^[\s,)\]]|\\$|["'()[\]]|,\s*-?\d|\s[+%*]\s|,\s*\w+\s*=/.test(text) ||
      (before?.to === tokenizer.at && (isWord(before) || before.kind !== "sign")) ||
      (!startsLine && code.slice(firstOnLine?.from, tokenizer.at).includes(quote));
    const fix = spoiled ? undefined : [insertAt(to, quote)];
    findings.push(found("missing-quote", { from: opening.from, to }, { quote }, fix));
  }
  tokenizer.add("string", to, { spoiled });
}

/** Takes the string that starts at the tokenizer's place with `prefix` and a straight quote. */
export function scanString(tokenizer: Tokenizer, prefix: string): void {
  const { code } = tokenizer;
  const plain = stringAt(code, tokenizer.at, prefix);
  const { quote } = plain;
  const start = contentStart(plain);
  const formatted = /[ft]/i.test(prefix);
  const fields: Token[][] = [];
  const fieldsEnd = formatted ? formattedEnd(tokenizer, start, quote, /r/i.test(prefix), fields) : undefined;
  const end = fieldsEnd ?? (isOpenString(plain) ? undefined : plain.to);
  if (end === undefined && !isLongString(plain)) return takeUnclosed(tokenizer, start, quote);
  if (end === undefined) {
    tokenizer.findings.push(
      found("unclosed-long-string", { from: start - quote.length, to: start }, { quote }),
    );
    tokenizer.add("string", code.length, { spoiled: true });
    return;
  }
  if (quote === "'" && takeApostrophe(tokenizer, start, end)) return;
  const token = tokenizer.add("string", end, fieldsEnd ? { fields } : undefined);
  if (formatted && !fieldsEnd) tokenizer.findings.push(found("f-string-braces", token));
  else checkEscapes(tokenizer, token, prefix);
}

/** Takes text that starts with a typographic quote, up to the next quote of its family. */
export function scanCurlyString(tokenizer: Tokenizer, prefix: string): void {
  const { code } = tokenizer;
  const from = tokenizer.at + prefix.length;
  const mark = code.charAt(from);
  const double = /[“”„‟«»″]/.test(mark);
  const rest = code.slice(from + 1, lineEnd(code, from));
  const length = rest.search(double ? /[“”„‟«»″"]/ : /[‘’‚‛´`′'](?!\p{L})/u);
  const wanted = double || rest.slice(0, length).includes("'") ? '"' : "'";
  const to = length < 0 ? from + 1 : from + length + 2;
  const fix = length < 0 ? undefined : [replace({ from, to }, wanted + rest.slice(0, length) + wanted)];
  tokenizer.findings.push(found("curly-quote", { from, to }, { found: mark, wanted }, fix));
  tokenizer.add("string", to, { spoiled: length < 0 });
}
