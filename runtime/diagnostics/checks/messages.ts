import { found, MOST_MISTAKES, replace, type Finding } from "../../python-source/parser/finding.ts";
import type { Token } from "../../python-source/parser/token.ts";
import { usesPytch } from "../reading/actors.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { bindingsIn } from "../reading/variables.ts";
import { typosBetween } from "../vocabulary/spelling.ts";

/** The broadcasts of a program, or its `when_I_receive` lines. */
interface Side {
  readonly tokens: Token[];
  readonly messages: Set<string>;
  /** Whether one of the messages is worked out in the run, so that it may be any. */
  isOpen: boolean;
}

/** The string that a message is: itself, or the value of a variable that never has another. */
function stringFor(message: Token | undefined, program: ParsedProgram): Token | undefined {
  const [only, ...others] = bindingsIn(program).get(message?.text ?? "") ?? [];
  const string = only?.value?.length === 1 && others.length === 0 ? only.value[0] : message;
  return /^("[^\\"]*"|'[^\\']*')$/.test(string?.text ?? "") ? string : undefined;
}

function sideOf(callee: RegExp, program: ParsedProgram): Side {
  const { tokens } = program;
  const side: Side = { tokens: [], messages: new Set(), isOpen: false };
  tokens.forEach(({ text }, at) => {
    if (text !== "(" || !callee.test(tokens[at - 1]?.text ?? "")) return;
    const [given, closing] = tokens.slice(tokens[at + 2]?.text === "=" ? at + 3 : at + 1, at + 5);
    const message = stringFor(given, program);
    if (given && message && closing?.text === ")") {
      side.tokens.push({ ...given, text: message.text });
      side.messages.add(message.text.slice(1, -1));
    } else side.isOpen = true;
  });
  return side;
}

/** A message without its capitals, accents, spaces and punctuation. */
function bare(message: string): string {
  return message
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}\s_!?.,-]/gu, "");
}

/** `level-1` and `level-2`, or `go-a` and `go-b`, differ on purpose. */
function isTypo(one: string, other: string, isInUse: boolean): boolean {
  const digits = (message: string): string => message.replace(/\D/g, "");
  const stem = (message: string): string => message.replace(/(?:[-_ ][a-zA-Z]|[A-Z])$/, "");
  if (digits(one) !== digits(other) || stem(one) === stem(other)) return false;
  const [a, b] = [bare(one), bare(other)];
  const longest = Math.max(a.length, b.length);
  const isShuffled = [...a].sort().join() === [...b].sort().join();
  // Short words lie close together, as `left` and `lift` do, so another letter counts only while both lack a partner.
  if (!isShuffled && (longest < 4 || (longest < 6 && (a[0] !== b[0] || (isInUse && a.length === b.length)))))
    return false;
  return longest > 2 && typosBetween(a, b) <= (longest < (isInUse ? 12 : 8) ? 1 : 2);
}

function* unmatched(code: Finding["code"], own: Side, other: Side): Iterable<Finding> {
  if (other.isOpen || other.messages.size === 0) return;
  const lonely = own.tokens.filter(({ text }) => !other.messages.has(text.slice(1, -1)));
  const known = [...other.messages];
  for (const token of lonely.slice(0, MOST_MISTAKES)) {
    const message = token.text.slice(1, -1);
    const same = known.find((candidate) => bare(candidate) === bare(message));
    // A message that has no partner yet is usual in an unfinished program, so only a near miss is reported.
    const near =
      same ??
      known.find((candidate) => !own.isOpen && isTypo(message, candidate, own.messages.has(candidate)));
    if (near === undefined) continue;
    const quote = near.includes("'") ? '"' : near.includes('"') ? "'" : token.text.charAt(0);
    const wanted = quote + near + quote;
    const isCertain = same && token.kind === "string";
    yield found(code, token, { found: token.text, wanted }, isCertain ? [replace(token, wanted)] : undefined);
  }
}

/** Messages that are spelt one way where they are sent, and another where they are received. */
export function* mismatchedMessages(program: ParsedProgram): Iterable<Finding> {
  if (!usesPytch(program) || !program.code.includes("when_I_receive")) return;
  const sent = sideOf(/^broadcast(_and_wait)?$/, program);
  const received = sideOf(/^when_I_receive$/, program);
  yield* unmatched("message-not-received", sent, received);
  yield* unmatched("message-not-sent", received, sent);
}
