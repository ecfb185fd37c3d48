import { diffChars, diffWordsWithSpace } from "diff";
import type { JSX } from "preact";
import type { Fault } from "../../runtime/steps/compare/inspection.ts";
import type { Statement } from "../../runtime/steps/compare/statement.ts";
import type { StepTracker } from "./step-tracker.ts";
import { t } from "../../locales/translate.ts";
import { adviceOn } from "./step-location.ts";

const LONGEST_MARKED = 300;

/** The learner's line above the tutorial's, with what differs marked: by letter for a typo or an omission. */
function SideBySide({ mine, theirs }: { mine: string; theirs: string }): JSX.Element {
  const usesSingleQuotes = mine.includes("'") && !mine.includes('"') && !theirs.includes("'");
  const own = mine.slice(0, LONGEST_MARKED);
  const wanted = (usesSingleQuotes ? theirs.replaceAll('"', "'") : theirs).slice(0, LONGEST_MARKED);
  // Quotes and spacing do not count, so marking them would send the learner after the wrong thing.
  const counts = (text: string): boolean => !/^[\s"']*$/.test(text);
  const letters = diffChars(own, wanted);
  const changed = letters.flatMap(({ added, removed, value }) => (added || removed ? [value] : []));
  const isClose =
    changed.filter(counts).join("").length <= 3 ||
    (letters.every(({ removed }) => !removed) && letters.length <= 3);
  const parts = isClose ? letters : diffWordsWithSpace(own, wanted);
  const line = (other: "added" | "removed"): JSX.Element => (
    <code>
      {parts
        .filter((part) => !part[other])
        .map(({ value, added, removed }) =>
          (added || removed) && counts(value) ? <mark>{value}</mark> : value,
        )}
    </code>
  );
  return (
    <dl>
      <dt>{t("following.yours")}</dt>
      <dd>{line("added")}</dd>
      <dt>{t("following.theirs")}</dt>
      <dd>{line("removed")}</dd>
    </dl>
  );
}

interface StepNoteProps {
  readonly tracker: StepTracker;
  readonly fault: Fault;
  /** The tutorial's code after the step. */
  readonly after: string;
}

/** Points at the first line that keeps a step from being done. */
export function StepNote({ tracker, fault, after }: StepNoteProps): JSX.Element {
  const { code, session } = tracker;
  const { kind, mine, line, requirement } = fault;
  const { wanted } = requirement;
  const lineOf = (program: string, number: number): string => program.split("\n")[number - 1]?.trim() ?? "";
  const rowsOf = (statement: Statement): number => statement.lastLine - statement.line;
  const row = mine ? line - mine.line : 0;
  const own = mine ? lineOf(code, line) : "";
  const theirs =
    wanted && (row === 0 || (mine && rowsOf(mine) === rowsOf(wanted)))
      ? lineOf(tracker.names.inOwnNames(after).code, wanted.line + row)
      : "";
  const isReworded =
    ["different", "unfinished", "unchanged"].includes(kind) && own && theirs && own !== theirs;
  const perMethod = session.programKind === "per-method";
  // The script-by-script editor shows no Python for hat blocks, sprites and costumes.
  const isCode = !perMethod || (requirement.part.kind === "script" && !wanted?.role);
  const quoted = kind === "missing" ? theirs : own;
  return (
    <>
      <p>{adviceOn(fault, code, perMethod)}</p>
      {isCode && (isReworded ? <SideBySide mine={own} theirs={theirs} /> : quoted && <code>{quoted}</code>)}
    </>
  );
}
