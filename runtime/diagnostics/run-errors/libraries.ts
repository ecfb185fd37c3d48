import type { ProgramError } from "../../contracts/engine-protocol.ts";
import { FAULT_TEXTS } from "../../libraries/root-robot/fault-texts.ts";
import type { Fault } from "../../contracts/robot-messages.ts";
import type { MessageCode } from "../vocabulary/wording.ts";
import type { Cause } from "./values.ts";

const PATTERNS: readonly (readonly [MessageCode, RegExp])[] = [
  ["unknown-costume", /^(?<owner>\S+) has no costume "(?<found>.*?)"(?:;|$)/],
  ["unknown-backdrop", /^(?<owner>\S+) has no backdrop "(?<found>.*?)"(?:;|$)/],
  ["unknown-sound", /^(?<owner>\S+) has no sound "(?<found>.*?)"(?:;|$)/],
  ["unknown-picture-number", /^(?<owner>\S+) has no \w+ number (?<found>\S+); .* from 0 to (?<last>\d+)$/],
  ["sprite-in-quotes", /^(?<name>\w+)\(\)(?: needs a class of sprite, not a 'str'|: str is not one of)/],
  ["unknown-keyboard-key", /^there is no key called "(?<found>.*?)";/],
  ["unknown-colour", /there is no colour called "(?<found>.*?)"(?:;|$)/],
  ["unknown-file", /^could not load the \w+ "(?<found>.*)" of \S+: the project has no such file/],
  ["unknown-file", /^this project has no file "(?<found>.*?)"(?:;|$)/],
  ["unknown-file", /No such file or directory: '(?<found>.*)'$/],
  ["damaged-file", /^could not load the \w+ "(?<found>.*)" of \S+: the file is damaged/],
];

/** Errors of Pytch, the drawing modules and the robot. Python sees them in English, whatever the site's language. */
export function libraryCause(error: ProgramError): Cause | undefined {
  const message = error.message.slice(0, 1000);
  const fault = (Object.keys(FAULT_TEXTS) as Fault[]).find((name) => FAULT_TEXTS[name] === message);
  if (fault) return { code: `robot-${fault}` };
  for (const [code, pattern] of PATTERNS) {
    const match = pattern.exec(message);
    if (match)
      return { code, values: { ...match.groups }, suggestion: /; did you mean (".*")\?$/.exec(message)?.[1] };
  }
  return undefined;
}
