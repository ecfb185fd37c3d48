import { nearest } from "../../runtime/text/nearest.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { lineAt } from "../common/json.ts";
import type { CheckedTutorial } from "./trials/checked-tutorial.ts";
import { scan, SHORT_STRING } from "../../runtime/python-source/scanner.ts";

const ONE_STRING_ARGUMENT = new RegExp(String.raw`\(\s*(?:\w+\s*=\s*)?(${SHORT_STRING})\s*,?\s*\)`, "y");

/** The calls of the functions that `callee` matches. `message` is `undefined` if it is computed at run time. */
function callsOf(callee: RegExp, code: string) {
  return scan(code).flatMap(({ kind, text, from }) => {
    if (kind !== "open" || text !== "(" || !callee.test(code.slice(Math.max(0, from - 30), from))) return [];
    ONE_STRING_ARGUMENT.lastIndex = from;
    const message = ONE_STRING_ARGUMENT.exec(code)?.[1]?.slice(1, -1);
    return { message: message?.includes("\\") ? undefined : message, at: from };
  });
}

/** Broadcasts in the finished program that no script receives. */
export function unreceivedBroadcasts({ course, codeFile }: CheckedTutorial): Diagnostic[] {
  const code = course.finalCode;
  if (!/\bpytch\b/.test(code)) return [];
  const received = callsOf(/\bwhen_I_receive$/, code);
  const heard = received.flatMap(({ message }) => message ?? []);
  if (heard.length < received.length) return [];
  return callsOf(/\bbroadcast(_and_wait)?$/, code).flatMap(({ message, at }): Diagnostic | [] => {
    if (message === undefined || heard.includes(message)) return [];
    const meant = nearest(message, heard);
    return {
      severity: "warning",
      code: "unheard-broadcast",
      file: codeFile,
      line: lineAt(code, at),
      message: `nothing receives the broadcast "${message}"`,
      hint: meant
        ? `did you mean "${meant}"?`
        : `add a script under @pytch.when_I_receive("${message}"), or take the broadcast out`,
    };
  });
}
