import type { StepProgress } from "../../runtime/steps/compare/compare.ts";
import type { Fault, Inspection } from "../../runtime/steps/compare/inspection.ts";
import { lineFinder } from "../../runtime/steps/compare/statement.ts";
import type { Change } from "../../runtime/steps/compare/timeline.ts";
import type { JrCommit } from "../../runtime/contracts/per-method.ts";
import { actorOf, findActor } from "../../runtime/per-method/actors.ts";
import { placeOf } from "../../runtime/per-method/place.ts";
import { t } from "../../locales/translate.ts";

/** What is wrong, in a sentence. The script-by-script editor numbers each script's lines from 1. */
export function adviceOn(fault: Fault, code: string, perMethod: boolean): string {
  const { line, requirement, mine } = fault;
  const { old, wanted } = requirement;
  const isToIndent = mine?.key === wanted?.key && old?.parent?.key !== wanted?.parent?.key;
  const kind = fault.kind === "unchanged" && isToIndent ? "indented" : fault.kind;
  if (!perMethod) return line < 1 ? t("following.missingAtTop") : t(`following.${kind}`, { line });
  const place = placeOf(code, line);
  if (kind === "missing" && (requirement.part.kind !== "script" || requirement.wanted?.role))
    return t("following.missingPart");
  if (place.part === "script") return t(`following.${kind}`, { line: place.line });
  if (kind === "missing") return t(place.part === "hat" ? "following.missingAtTop" : "following.missingPart");
  if (place.part === "hat") return t("following.differentHat");
  return t(place.part === "actor" ? "following.differentName" : "following.differentPart");
}

/** The line, as `placeOf` reads it, of the button or list with which a sprite, a costume or a script is added. */
function lineForAdding(commit: JrCommit, code: string): number {
  const actor = actorOf(commit);
  const source = findActor(code, actor);
  const isAboutFiles = "actor" in commit;
  if (source) return lineFinder(code)(((isAboutFiles && source.appearancesRange) || source.headerRange).from);
  if (actor.kind === "sprite") return code.split("\n").length + 1;
  return isAboutFiles ? -1 : 0;
}

export interface StepLocation {
  readonly line: number;
  readonly advice: string;
}

/** The learner's line to show for a step, and what to say about it. */
export function locateStep(change: Change, progress: StepProgress, inspection: Inspection): StepLocation {
  const { code, scopes } = inspection;
  const { fault, state } = progress;
  const commit = change.step?.jrCommit;
  const line = fault?.line ?? inspection.lineOf(change);

  function advice(): string {
    if (state === "done") return t("following.hereItIs");
    if (fault && state !== "to-do") return adviceOn(fault, code, commit !== undefined);
    if (!fault || commit) return t("following.goesHere");
    if (fault.kind === "missing")
      return t(line < 1 ? "following.goesAtTop" : "following.goesAfter", { line });
    return adviceOn(fault, code, false);
  }

  if (!commit) return { line: Math.min(Math.max(line, 1), code.split("\n").length), advice: advice() };
  const hasScript = change.requirements.some(({ part }) => part.kind === "script" && scopes.has(part));
  if (!hasScript && !fault?.mine) return { line: lineForAdding(commit, code), advice: advice() };
  const isAtTop = commit.kind !== "change-hat-block" && !fault?.mine && placeOf(code, line).part === "hat";
  return { line: isAtTop && fault ? line + 1 : line, advice: advice() };
}
