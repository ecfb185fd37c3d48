import { nameOf } from "./ancestry.ts";
import { commitOf, type Item } from "./order.ts";
import { cleanly, differences, mergeSides, pick, type ConflictResolver } from "./questions.ts";

/** The tag, the rest of the subject, and the body. */
function partsOf(message: string): string[] {
  return /^(\{[^\s{}]+\}|)([^\n]*)(.*)$/s.exec(message)?.slice(1) ?? [];
}

/** Merges a message part by part, so that one side can rename a step while the other rewords it or adds a hint. */
function mergeParts(...messages: [base: string, ours: string, theirs: string]): string | undefined {
  const parts = [0, 1, 2].map((at) => {
    const [base = "", ours = "", theirs = ""] = messages.map((message) => partsOf(message)[at]);
    return (
      pick(base, ours, theirs)?.value ??
      (at === 2 ? cleanly(mergeSides(base, ours, theirs, false)) : undefined)
    );
  });
  return parts.includes(undefined) ? undefined : parts.join("");
}

export function mergeMessage(resolver: ConflictResolver, item: Item): string {
  const [base, ours, theirs] = [item.base, item.ours, item.theirs].map((entry) => entry?.commit.message);
  if (ours === undefined || theirs === undefined || ours === theirs) return commitOf(item).message;
  const merged = base === undefined ? undefined : mergeParts(base, ours, theirs);
  const problem = `you and ${resolver.remote} gave ${nameOf(item.base?.commit ?? commitOf(item))} different messages`;
  const merge = differences(ours, theirs);
  const question = { file: "message.txt", problem, wanted: "the commit's message", merge, twoWay: true };
  return merged ?? cleanly(merge) ?? resolver.ask(question, (answer) => answer.trim() !== "");
}

/** The message that `step drop` gives a step of which only other files are left. */
export function untagged(message: string): string {
  return message.replace(/^\{#([^\s{}]+)\}/, "Other files from $1");
}
