import type { Exit } from "../../contracts/engine-protocol.ts";
import type { OwnNames } from "../names/own-names.ts";

/** What an exercise's check runs in place of the learner's code. */
export interface CheckedCode {
  readonly code: string;
  /** Puts the learner's names back into the error that the run ended with. */
  restate(exit: Exit): Exit;
}

/** A check knows only the tutorial's names, so it is given the learner's program in those, line for line. */
export function checkedCode(names: OwnNames): CheckedCode {
  return {
    code: names.code,
    restate(exit) {
      if (exit.status !== "error" || exit.error.inCheck) return exit;
      const own = new Map(
        [...names.inOwnNames(names.code).spellings].map(([{ text }, mine]) => [text, mine]),
      );
      // Python's messages put a name in quotes, or brackets after it.
      const message = exit.error.message.replace(
        /(?<=')\w+(?=')|\w+(?=\(\))/g,
        (name) => own.get(name) ?? name,
      );
      return { ...exit, error: { ...exit.error, message } };
    },
  };
}
