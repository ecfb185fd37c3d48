import { found, MOST_MISTAKES, replace, type Finding } from "../../python-source/parser/finding.ts";
import type { Token } from "../../python-source/parser/token.ts";
import { usesPytch } from "../reading/actors.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { typosBetween } from "../vocabulary/spelling.ts";

/** The broadcasts of a program, or its `when_I_receive` lines. */
interface Side {
  readonly tokens: Token[];
  readonly messages: Set<string>;
  /** Whether one of the messages is worked out in the run, so that it may be any. */
  isOpen: boolean;
}

function sideOf(callee: RegExp, { tokens }: ParsedProgram): Side {
  const side: Side = { tokens: [], messages: new Set(), isOpen: false };
  tokens.forEach(({ text }, at) => {
    if (text !== "(" || !callee.test(tokens[at - 1]?.text ?? "")) return;
    const [message, closing] = tokens.slice(tokens[at + 2]?.text === "=" ? at + 3 : at + 1, at + 5);
    if (message && closing?.text === ")" && /^["'][^\\"']*["']$/.test(message.text)) {
      side.tokens.push(message);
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
function isTypo(one: string, other: string): boolean {
  const digits = (message: string): string => message.replace(/\D/g, "");
  const stem = (message: string): string => message.replace(/(?:[-_ ][a-zA-Z]|[A-Z])$/, "");
  if (digits(one) !== digits(other) || stem(one) === stem(other)) return false;
  const [a, b] = [bare(one), bare(other)];
  const longest = Math.max(a.length, b.length);
  return longest > 3 && typosBetween(a, b) <= (longest < 12 ? 1 : 2);
}

function* unmatched(code: Finding["code"], own: Side, other: Side): Iterable<Finding> {
  if (other.isOpen || other.messages.size === 0) return;
  const lonely = own.tokens.filter(({ text }) => !other.messages.has(text.slice(1, -1)));
  const known = [...other.messages];
  for (const token of lonely.slice(0, MOST_MISTAKES)) {
    const message = token.text.slice(1, -1);
    const same = known.find((candidate) => bare(candidate) === bare(message));
    // A message that has no partner yet is usual in an unfinished program, so only a near miss is reported.
    const near = same ?? known.find((candidate) => !own.isOpen && isTypo(message, candidate));
    if (near === undefined) continue;
    const wanted = token.text.charAt(0) + near + token.text.charAt(0);
    yield found(code, token, { found: token.text, wanted }, same ? [replace(token, wanted)] : undefined);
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
