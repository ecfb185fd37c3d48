import { nearest } from "../../runtime/text/nearest.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { lineAt } from "../common/json.ts";
import type { CheckedTutorial } from "./trials/checked-tutorial.ts";
import { scan, SHORT_STRING } from "../../runtime/python-source/scanner.ts";

interface Mention {
  /** `undefined` if the message is computed at run time. */
  readonly message: string | undefined;
  readonly at: number;
}

const ONE_STRING_ARGUMENT = new RegExp(String.raw`\(\s*(?:\w+\s*=\s*)?(${SHORT_STRING})\s*,?\s*\)`, "y");

function mentionsIn(code: string): { sent: Mention[]; received: Mention[] } {
  const sent: Mention[] = [];
  const received: Mention[] = [];
  for (const { text, from } of scan(code).filter(({ kind }) => kind === "open")) {
    const callee = text === "(" ? /\w+$/.exec(code.slice(Math.max(0, from - 30), from))?.[0] : undefined;
    const list =
      callee === "when_I_receive" ? received : /^broadcast(_and_wait)?$/.test(callee ?? "") ? sent : [];
    ONE_STRING_ARGUMENT.lastIndex = from;
    const message = ONE_STRING_ARGUMENT.exec(code)?.[1]?.slice(1, -1);
    list.push({ message: message?.includes("\\") ? undefined : message, at: from });
  }
  return { sent, received };
}

/** Broadcasts in the finished program that no script receives. */
export function unreceivedBroadcasts({ course, codeFile }: CheckedTutorial): Diagnostic[] {
  const code = course.finalCode;
  if (!/\bpytch\b/.test(code)) return [];
  const { sent, received } = mentionsIn(code);
  const heard = received.flatMap(({ message }) => message ?? []);
  if (heard.length < received.length) return [];
  return sent.flatMap(({ message, at }): Diagnostic[] => {
    if (message === undefined || heard.includes(message)) return [];
    const meant = nearest(message, heard);
    return [
      {
        severity: "warning",
        code: "unheard-broadcast",
        file: codeFile,
        line: lineAt(code, at),
        message: `nothing receives the broadcast "${message}"`,
        hint: meant
          ? `did you mean "${meant}"?`
          : `add a script under @pytch.when_I_receive("${message}"), or take the broadcast out`,
      },
    ];
  });
}
