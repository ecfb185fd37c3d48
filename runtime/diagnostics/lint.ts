import { DEFAULT_ENGINE } from "../contracts/engines.ts";
import { classMistakes } from "./checks/classes.ts";
import { likelyMistakes } from "./checks/likely-mistakes.ts";
import { undefinedNames } from "./checks/names.ts";
import { misplaced } from "./checks/placement.ts";
import { silentMistakes } from "./checks/silent.ts";
import { words } from "../python-source/keywords.ts";
import { beyondSkulpt } from "./checks/skulpt.ts";
import { found, MOST_MISTAKES, type Edit, type Finding, type Span } from "../python-source/parser/finding.ts";
import { readProgram, type ParsedProgram } from "./reading/program.ts";
import { lineStart } from "../python-source/parser/token.ts";
import { messageFor, type MessageCode, type Wording } from "./vocabulary/wording.ts";

export interface LintOptions extends Wording {
  /** The engine's name. What Skulpt lacks is reported only for Skulpt. */
  readonly engine?: string;
}

export interface Problem extends Span {
  readonly severity: "error" | "warning";
  readonly code: MessageCode;
  /** Both counted from 1. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** Edits to the program as it was linted, to be made all at once. Offered only where certain. */
  readonly fix?: readonly Edit[];
}

export const LONGEST_PROGRAM = 1_000_000;

/** A program with these may still run. */
export const WARNINGS: ReadonlySet<string> = words(`
  unreachable-code not-called comparison-for-assignment reversed-update incomplete-comparison missing-self
  misspelt-init decorator-needs-argument decorator-takes-nothing misspelt-asset-list joined-strings misspelt-name
  foreign-name missing-import missing-owner too-long nested-sprite nested-script nested-method script-outside-class
  method-outside-class stray-asset-list self-outside-method missing-base hat-without-at hat-as-command
  hat-as-condition hat-as-name not-a-hat defined-twice list-twice assignment-to-function function-as-setting
  variable-hides-method method-hides-pytch change-not-kept value-not-used assignment-without-self
  assignment-without-global answer-compared-with-number number-compared-with-text message-not-received
  message-not-sent read-only never-same-case nested-definition call-inside-itself after-endless-loop result-is-none
`);

/** A line with one of these would get the wrong advice from the more general checks. */
const REPLACES_ADVICE = words("hat-without-at hat-as-command assignment-to-function read-only missing-base");

/** What stops the engine from starting the program, in the order of the file. */
export function blockingErrors(program: ParsedProgram, engine: string = DEFAULT_ENGINE): Finding[] {
  const gaps = engine === "skulpt" ? beyondSkulpt(program) : [];
  return [...program.findings, ...misplaced(program.statements), ...gaps].sort((a, b) => a.from - b.from);
}

function findingsIn(code: string, engine?: string): Finding[] {
  if (code.length > LONGEST_PROGRAM)
    return [found("too-long", { from: 0, to: 0 }, { limit: LONGEST_PROGRAM })];
  const program = readProgram(code);
  const silent = silentMistakes(program);
  const isNew = (finding: Finding): boolean =>
    !silent.some(
      ({ from, to, code }) => from <= finding.from && finding.from < to && REPLACES_ADVICE.has(code),
    );
  const doubts: Finding[] = [];
  for (const statement of program.statements) {
    if (doubts.length >= MOST_MISTAKES) break;
    if (statement.sound && !statement.misindented)
      doubts.push(...likelyMistakes(statement, program), ...classMistakes(statement));
  }
  const names = [...undefinedNames(program)].filter(isNew);
  const fresh = doubts.filter((doubt) => isNew(doubt) && !names.some(({ from }) => from === doubt.from));
  // If there are too many, errors are the ones to keep.
  return [...blockingErrors(program, engine), ...names, ...silent, ...fresh]
    .slice(0, MOST_MISTAKES)
    .sort((a, b) => a.from - b.from);
}

export function problemOf({ code, from, to, values, fix }: Finding, text: string, wording: Wording): Problem {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < from; at = text.indexOf("\n", at + 1)) line++;
  const column = [...text.slice(lineStart(text, from), from)].length + 1;
  const severity = WARNINGS.has(code) ? "warning" : "error";
  return {
    severity,
    code,
    line,
    column,
    from,
    to,
    message: messageFor(code, values, wording),
    ...(fix && { fix }),
  };
}

/** Every mistake in a Python program, in the order of the file. The engine alone decides whether it may run. */
export function lintPython(code: string, options: LintOptions = {}): Problem[] {
  return findingsIn(code, options.engine).map((finding) => problemOf(finding, code, options));
}
