import type { Element } from "hast";
import type { Highlighter } from "../../runtime/highlighting/highlight.ts";
import type { JrCommit } from "../../runtime/contracts/per-method.ts";
import { findActor } from "../../runtime/per-method/actors.ts";
import type { Step } from "../history/tutorial.ts";
import type { SizeBudget } from "./size-budget.ts";
import { div, element } from "./elements.ts";
import { linesOf } from "./hunks.ts";
import { patchLine, patchOf } from "./patch.ts";

/** Enough lines to tell a script from others under the same hat block. */
const OPENING_LINES = 4;

function openingOf(code: string, highlight: Highlighter): Element {
  const [{ length }, coloured] = [linesOf(code), highlight(code)];
  const row = (number: string, line: Element): Element =>
    element("tr", {}, [
      element("td", { className: ["linenum"] }, []),
      element("td", { className: ["linenum"] }, [element("pre", {}, [number])]),
      element("td", {}, [line]),
    ]);
  const rows = Array.from({ length: Math.min(length, OPENING_LINES) }, (_, index) =>
    row(String(index + 1), patchLine(coloured.line(index))),
  );
  if (length > OPENING_LINES) rows.push(row("", element("pre", {}, ["…"])));
  return div("patch", {}, [element("table", {}, [element("tbody", { className: ["diff-unch"] }, rows)])]);
}

/** There is no kind of step for adding a sound, so a step that changes a script may add the sounds that it plays. */
function soundsAdded({ before, after }: Step, change: JrCommit): string[] {
  if (!("path" in change) || !after.includes("Sounds")) return [];
  const [old = [], now = []] = [before, after].map((code) => findActor(code, change.path.actor)?.sounds);
  return now.filter((name) => !old.includes(name));
}

/** `div.jr-commit`, holding the lines of the script that it concerns, numbered as in the learner's editor. */
export function jrCommitElement(
  step: Step,
  change: JrCommit,
  highlight: Highlighter,
  budget: SizeBudget,
): Element {
  const patch = (before: string, after: string): Element[] =>
    before === after ? [] : [patchOf({ before, after }, highlight, budget)];
  const lines =
    change.kind === "add-script"
      ? patch("", change.codeText)
      : change.kind === "edit-script"
        ? patch(change.oldCodeText, change.newCodeText)
        : change.kind === "change-hat-block" && change.codeText
          ? [openingOf(change.codeText, highlight)]
          : [];
  const sounds = soundsAdded(step, change);
  const dataAddedSounds = sounds.length > 0 ? JSON.stringify(sounds) : undefined;
  return div(
    "jr-commit",
    { dataSlug: step.slug, dataJrCommit: JSON.stringify(change), dataAddedSounds },
    lines,
  );
}
