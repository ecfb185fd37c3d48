import { parser } from "@lezer/python";
import { nearest } from "../../runtime/text/nearest.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { lineAt } from "../common/json.ts";
import type { CheckedTutorial } from "./trials/checked-tutorial.ts";

interface Mention {
  /** `undefined` if the message is computed at run time. */
  readonly message: string | undefined;
  readonly at: number;
}

function mentionsIn(code: string): { sent: Mention[]; received: Mention[] } {
  const sent: Mention[] = [];
  const received: Mention[] = [];
  parser.parse(code).iterate({
    enter({ name, from, to }) {
      if (name !== "ArgList") return;
      const callee = /\w+$/.exec(code.slice(Math.max(0, from - 30), from))?.[0];
      const list =
        callee === "when_I_receive" ? received : /^broadcast(_and_wait)?$/.test(callee ?? "") ? sent : [];
      const literal = /^\(\s*(?:\w+\s*=\s*)?(?:"([^"\\]*)"|'([^'\\]*)')\s*,?\s*\)$/.exec(
        code.slice(from, to),
      );
      list.push({ message: literal?.[1] ?? literal?.[2], at: from });
    },
  });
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
