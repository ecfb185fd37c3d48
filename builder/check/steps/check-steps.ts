import type { Diagnostic, Severity } from "../../../runtime/contracts/diagnostic.ts";
import type { Cache } from "../../cache/cache.ts";
import type { Wording } from "../../run/failure.ts";
import type { Finding } from "./findings.ts";
import type { CheckedTutorial } from "../trials/checked-tutorial.ts";
import type { RunTrial } from "../trials/trial-runner.ts";
import { counted } from "../../common/counted.ts";
import { examineVersions, type ExaminedVersion, type Version } from "./versions.ts";
import { groupBy } from "../../common/collections.ts";

const SEVERITIES: readonly Severity[] = ["note", "warning", "error"];
const GIVE_SAMPLE = 'give metadata.json answers that work, as in "sampleInput": ["Ada", "12"]';

/** The severity of a fault at each place in a tutorial, and what to do about it. */
const PLACES: Record<Version["place"], { severity: Severity; code: string; advice: string }> = {
  base: {
    severity: "note",
    code: "base-fails",
    advice: "this matters only if the text asks the learner to run it",
  },
  "mid-chapter": {
    severity: "note",
    code: "step-fails",
    advice: "it is in mid-chapter, so this matters only if the text asks the learner to run it",
  },
  "chapter-end": {
    severity: "warning",
    code: "chapter-fails",
    advice: 'if it is meant to fail, add a line "Fails: <why>" to its commit message',
  },
  finished: { severity: "error", code: "program-fails", advice: "try it with `stepbook run`" },
};

function nameOf({ place, step }: Version): string {
  return step ? `step {#${step.slug}}` : place === "base" ? "the {base} code" : "the finished program";
}

function diagnosticOf(version: Version, { kind, message, explanation, timedOut }: Finding): Diagnostic {
  const { place, step } = version;
  const { severity, code, advice } = PLACES[place];
  const name = nameOf(version);
  switch (kind) {
    case "fails": {
      const what = place === "chapter-end" ? `chapter ${step?.chapter} ends with ${name}, which` : name;
      const hint = timedOut ? `if it needs longer, raise --timeout; ${advice}` : (explanation ?? advice);
      return { severity, code, message: `${what} does not run: ${message}`, hint };
    }
    case "odd-answer": {
      const hint = "other answers work; have the program test the answer, or tell the learner what to type";
      return { severity: "note", code: kind, message: `${name} fails on ${message}`, hint };
    }
    case "needs-sample":
      return {
        severity: "note",
        code: kind,
        message: `${name} refused every answer that was tried, such as ${message}`,
        hint: `the code after this line was not run; ${GIVE_SAMPLE}`,
      };
    case "undefined-name":
      return {
        severity,
        code: kind,
        message: `${name} fails if it gets to this line: ${message}`,
        hint: explanation,
      };
    case "lint-error":
      return { severity, code: "lint", message: `${name} has a mistake: ${message}` };
    case "lint-warning":
      return {
        severity: place === "finished" ? "warning" : "note",
        code: "lint",
        message: `${name} may have a mistake: ${message}`,
      };
  }
}

/** One diagnostic for each fault, from the version where it is most severe: the finished program, or else the first. */
function faultsOnce(versions: readonly ExaminedVersion[], file: string): Diagnostic[] {
  const occurrences = versions
    .filter(({ step }) => step?.expectedToFail === undefined)
    .flatMap((version) =>
      version.findings.map((finding) => ({
        version,
        identity: finding.identity,
        diagnostic: { ...diagnosticOf(version, finding), file, line: finding.line, slug: version.step?.slug },
      })),
    );
  return [...groupBy(occurrences, ({ identity }) => [identity]).values()].map((all) => {
    const rank = ({ version, diagnostic }: (typeof all)[number]): number =>
      2 * SEVERITIES.indexOf(diagnostic.severity) + Number(version.place === "finished");
    const { version, diagnostic } = all.reduce((worst, next) => (rank(next) > rank(worst) ? next : worst));
    const first = all[0]?.version ?? version;
    const later = new Set(all.map((each) => each.version)).size - 1;
    if (later === 0) return diagnostic;
    const where = first === version ? `also in ${counted(later, "later step")}` : `first in ${nameOf(first)}`;
    return { ...diagnostic, message: `${diagnostic.message} (${where})` };
  });
}

function staleMark({ step, findings }: ExaminedVersion, file: string): Diagnostic[] {
  if (step?.expectedToFail === undefined || findings.length > 0) return [];
  const { slug, line } = step;
  const message = `step {#${slug}} is marked as failing, but it runs`;
  const hint = 'take the "Fails:" line out of its commit message';
  return [{ severity: "warning", code: "step-does-not-fail", file, line, slug, message, hint }];
}

function endlessQuestions({ place, code, neverEnds }: ExaminedVersion, file: string): Diagnostic[] {
  const isMeant =
    /\bwhile\s*\(?\s*(true|1)\b|\brepeat\s*:/i.test(code) && !/\b(break|exit|quit)\b/.test(code);
  if (place !== "finished" || !neverEnds || isMeant) return [];
  const message = "the finished program was still asking after every answer that was tried";
  return [
    { severity: "note", code: "needs-sample", file, message, hint: `if it should end, ${GIVE_SAMPLE}` },
  ];
}

/** Reports what running and linting every version of a tutorial's program finds. */
export async function checkSteps(
  tutorial: CheckedTutorial,
  runTrial: RunTrial,
  wording: Wording,
  cache: Cache,
): Promise<Diagnostic[]> {
  const versions = await examineVersions(tutorial, runTrial, wording, cache);
  return [
    ...faultsOnce(versions, tutorial.codeFile),
    ...versions.flatMap((version) => staleMark(version, tutorial.textFile)),
    ...versions.flatMap((version) => endlessQuestions(version, tutorial.codeFile)),
  ];
}
