import { found, insertAt, replace, spanning } from "../../python-source/parser/finding.ts";
import { endsValue, isWord, startsValue } from "../../python-source/parser/token.ts";
import { ARITHMETIC } from "../../python-source/keywords.ts";
import { guess, type Repair, type Rule, type RepairContext } from "./context.ts";

/** `"She said "hi" to me"` reads as two strings that touch a word between them. */
function* innerQuotes({ before, token, tokens, cursor, source }: RepairContext): Iterable<Repair> {
  if (before.kind !== "string" || !isWord(token) || before.to !== token.from) return;
  const quote = before.text.slice(-1);
  const index = tokens.findIndex(({ kind }, at) => at > cursor.at && kind === "string");
  const rest = tokens[index];
  if (!rest?.text.startsWith(quote) || tokens[index - 1]?.to !== rest.from) return;
  const finding = found(
    "quote-in-string",
    { from: before.to - 1, to: rest.from + 1 },
    { quote, other: quote === '"' ? "'" : '"' },
  );
  // `"Hello "name"!"` may want its parts joined instead.
  if (source.tokens.filter(({ text }) => text === token.text).length === 1) {
    yield { finding, trial: [replace(spanning(token, rest), "")] };
  }
}

function* extraComma({ token, before }: RepairContext): Iterable<Repair> {
  if (token.text === "," && /^[,([{]$/.test(before.text)) {
    yield guess(
      found("extra-comma", token, {}, [replace(token, "")]),
      before.text === "," && before.to === token.from,
    );
  }
  if (token.kind === "end" && before.text === ",")
    yield { finding: found("extra-comma", before, {}, [replace(before, "")]) };
}

function* missingComma({ token, before, bracket, first, tokens, cursor }: RepairContext): Iterable<Repair> {
  if (!bracket && !/^(import|from|global|for)$/.test(first.text)) return;
  if (token.text === ";" || (token.text === "." && first.text === "def")) {
    yield { finding: found("missing-comma", token, {}, [replace(token, ",")]) };
  }
  // Neighbouring strings are joined, so in `{"a": "b" "c": 1}` the grammar stops at the second colon.
  const key = cursor.peek(-2);
  if (token.text === ":" && before.kind === "string" && key.kind === "string") {
    yield { finding: found("missing-comma", key, {}, [insertAt(key.to, ",")]) };
  }
  if (
    !endsValue(before) ||
    !startsValue(token) ||
    (first.text === "for" && !bracket && cursor.expected !== "in")
  )
    return;
  const opener = bracket && tokens[tokens.indexOf(bracket) - 1];
  const groups =
    bracket?.text === "(" && !(opener && endsValue(opener)) && !tokens.some(({ text }) => text === ",");
  const indexes = bracket?.text === "[" && opener !== undefined && endsValue(opener);
  if (indexes || (groups && first.kind === "keyword" && first.text !== "from" && first.text !== "return"))
    return;
  // Beside a string, `+` is as likely, except where both give much the same.
  const joins =
    (before.kind === "string") !== (token.kind === "string") &&
    token.kind !== "number" &&
    before.kind !== "number";
  const calculates = [cursor.peek(-2), cursor.peek(1)].some(
    ({ text }) => text !== "-" && ARITHMETIC.has(text),
  );
  const certain =
    cursor.peek(1).text === "=" || (!calculates && !groups && (!joins || opener?.text === "print"));
  yield guess(found("missing-comma", before, {}, [insertAt(before.to, ",")]), certain);
}

function* missingOperator({ token, before, after, first, tokens, cursor }: RepairContext): Iterable<Repair> {
  if (!endsValue(before) || !startsValue(token) || /^(def|class|import|from)$/.test(first.text)) return;
  const values = { left: before.text, right: token.text };
  const finding = found("missing-operator", spanning(before, token), values);
  if (tokens.slice(0, cursor.at).some(({ text }) => text === "=") && after.text === "=") {
    yield {
      finding: found("needs-own-line", token, { found: token.text }),
      trial: [insertAt(before.to, ";")],
    };
  }
  yield { finding, trial: [insertAt(before.to, "+")] };
}

/** Something is missing between two values, or stands there twice. */
export const separatorRules: readonly Rule[] = [innerQuotes, extraComma, missingComma, missingOperator];
