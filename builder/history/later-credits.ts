import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Commit } from "../git/repository.ts";
import { shellWord } from "../common/shell-word.ts";
import { isBase, slugOf } from "./commits.ts";

const ABOUT_CREDIT =
  /\bcredit|\battribut(ion|e to)|\blicen[cs]|\bcopyright|©|\bCC[ -]?(BY|0)\b|public domain/i;
const NAME_CHARACTER = /[\p{L}\p{M}\p{N}_-]/u;

const caseFolded = (text: string): string => text.normalize().toLowerCase();
const wordsIn = (text: string): string[] =>
  text.match(/[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+)*/gu) ?? [];

/** Whether a text names a file, with as many of its folders as the writer liked. A web address names another file. */
function names(text: string, path: string): boolean {
  const parts = path.split("/");
  return parts.some((_, skipped) => {
    const name = parts.slice(skipped).join("/");
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      const nearby = text.slice(Math.max(0, at - 100), at);
      const before = nearby.split(/\s/).at(-1) ?? "";
      if (NAME_CHARACTER.test(before.slice(-1) + (text[at + name.length] ?? ""))) continue;
      // Only the tutorial's own folder can come before the whole path.
      if (!before.endsWith("/") || (skipped === 0 && !before.includes("://"))) return true;
    }
    return false;
  });
}

/** The command that credits an asset that is already committed. It leaves staged changes alone. */
export function creditCommand(path: string, credit: string = "Who made it, and its licence"): string {
  return `git commit --allow-empty --only -m ${shellWord(`Credit ${path}`)} -m ${shellWord(credit)}`;
}

/** Follows a history, oldest first, for commits that credit assets by naming them and not by adding them. */
export class LaterCredits {
  /** By the last word of the file's name, so that a message is not searched once for every asset. */
  private readonly paths = new Map<string, Set<string>>();
  /** By path: why the latest commit that looked like a credit did not count, and its index in the history. */
  private readonly nearMisses = new Map<string | undefined, { why: string; at: number }>();
  private readonly addedAt = new Map<string, number>();
  private count = 0;

  constructor(published: Iterable<string>) {
    for (const path of published) this.add(path);
  }

  add(path: string): void {
    const key = wordsIn(caseFolded(path)).at(-1) ?? "";
    this.paths.set(key, (this.paths.get(key) ?? new Set<string>()).add(path));
    this.addedAt.set(path, this.count);
  }

  private namedIn(message: string): string[] {
    const text = caseFolded(message);
    return [...new Set(wordsIn(text))]
      .flatMap((word) => [...(this.paths.get(word) ?? [])])
      .filter((path) => names(text, caseFolded(path)));
  }

  /** The assets for which `prose`, the body of a commit that changes none of them, is the credit. */
  creditedBy(commit: Commit, prose: string, changesNothing: boolean): string[] {
    const { id, subject, message } = commit;
    const at = this.count++;
    const isAboutCredit = ABOUT_CREDIT.test(message);
    if (isBase(commit) || (!isAboutCredit && !changesNothing)) return [];
    const inSubject = this.namedIn(subject);
    const named = inSubject.length > 0 ? inSubject : this.namedIn(prose);
    const isStep = slugOf(subject) !== undefined;
    if (!isStep && prose && named.length > 0) return named;
    const reason = isStep
      ? "is a step, whose message is not a credit"
      : named.length > 0
        ? "has no text below its subject to be the credit"
        : "does not name the file";
    for (const path of named.length > 0 || !isAboutCredit ? named : [undefined])
      this.nearMisses.set(path, { why: `the later commit ${id.slice(0, 10)} ${reason}`, at });
    return [];
  }

  /** What to tell the author of an asset that is left with no credit. */
  adviceFor(path: string): Pick<Diagnostic, "message" | "hint"> {
    const miss = [path, undefined]
      .map((key) => this.nearMisses.get(key))
      .find((found) => found && found.at >= (this.addedAt.get(path) ?? 0));
    return {
      message: `this asset has no credit${miss ? `: ${miss.why}` : ""}`,
      hint: `on the tutorial's branch, run: ${creditCommand(path)}`,
    };
  }
}
