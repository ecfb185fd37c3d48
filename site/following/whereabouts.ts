import { isDone, type Standing } from "../../runtime/program/compare.ts";
import type { Fault, Inspection } from "../../runtime/program/compare/inspection.ts";
import type { Change } from "../../runtime/program/compare/timeline.ts";
import { lineFinder } from "../../runtime/program/compare/statement.ts";
import type { JrCommit } from "../../runtime/program/structure.ts";
import { findActor } from "../../runtime/program/structure/actors.ts";
import { placeOf } from "../../runtime/program/structure/place.ts";
import { t } from "./text.ts";

/** What is wrong, in a sentence. The script-by-script editor numbers each script's lines from 1. */
export function adviceOn({ kind, line }: Fault, code: string, perMethod: boolean): string {
  const place = perMethod ? placeOf(code, line) : undefined;
  if (place && place.part !== "script") {
    if (kind === "missing") return t(place.part === "hat" ? "missingAtTop" : "missingPart");
    return t(
      place.part === "hat" ? "differentHat" : place.part === "actor" ? "differentName" : "differentPart",
    );
  }
  return line < 1 ? t("missingAtTop") : t(kind, { line: place?.line ?? line });
}

/** The line that makes the script-by-script editor show the button or list with which a step is made. */
function lineForCommit(commit: JrCommit, code: string, isMade: boolean): number | undefined {
  const actor =
    commit.kind === "add-sprite"
      ? { kind: "sprite" as const, name: commit.name }
      : "path" in commit
        ? commit.path.actor
        : commit.actor;
  const source = findActor(code, actor);
  const isAboutFiles = "actor" in commit;
  if (!source) return actor.kind === "sprite" ? code.split("\n").length + 1 : isAboutFiles ? -1 : 0;
  const range = isAboutFiles ? (source.appearancesRange ?? source.headerRange) : source.headerRange;
  return "path" in commit && isMade ? undefined : lineFinder(code)(range.from);
}

/** The learner's line to show for a step, and what to say about it. */
export function whereabouts(
  change: Change,
  standing: Standing,
  inspection: Inspection,
): { line: number; advice: string } {
  const { code, scopes } = inspection;
  const { fault, state } = standing;
  const commit = change.step?.jrCommit;
  const line = fault?.line ?? inspection.lineOf(change);
  const last = code.split("\n").length;
  const isNew = state === "to-do" && fault?.kind === "missing";
  const advice = isDone(standing)
    ? t("hereItIs")
    : fault && (state === "started" || !commit)
      ? adviceOn(fault, code, !!commit)
      : t("goesHere");
  if (!commit)
    return {
      line: Math.min(Math.max(line, 1), last),
      advice: isNew ? t(line < 1 ? "goesAtTop" : "goesAfter", { line }) : advice,
    };

  const hasScript = change.demands.some(({ part }) => part.kind === "script" && scopes.has(part));
  const wantsBody = fault?.kind === "missing" && placeOf(code, line).part === "hat";
  return { line: lineForCommit(commit, code, hasScript) ?? (wantsBody ? line + 1 : line), advice };
}
