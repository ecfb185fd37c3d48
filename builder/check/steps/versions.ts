import type { CourseStep } from "../../../runtime/contracts/course.ts";
import type { Cache } from "../../cache/cache.ts";
import type { Wording } from "../../run/failure.ts";
import { findingsOf, type Finding } from "./findings.ts";
import { lint } from "../lint/lint.ts";
import { cluesIn, mayAsk } from "../../../runtime/simulated-input/clues.ts";
import { explore, type RunWithAnswers } from "../exploration/explore.ts";
import { faultsIn, type Fault } from "../exploration/blame.ts";
import type { CheckedTutorial } from "../trials/checked-tutorial.ts";
import type { RunTrial } from "../trials/trial-runner.ts";

/** The program at one point of a tutorial. */
export interface Version {
  readonly place: "base" | "mid-chapter" | "chapter-end" | "finished";
  readonly code: string;
  readonly step?: CourseStep;
}

export interface ExaminedVersion extends Version {
  readonly findings: readonly Finding[];
  /** Every run was still asking when the answers ran out. */
  readonly neverEnds: boolean;
}

const STEP_FRAMES = 120;
const FINISHED_FRAMES = 600;
/** About how many runs a program that asks questions is given. */
const STEP_RUNS = 24;
const FINISHED_RUNS = 96;

function versionsOf({ course: { steps, initialCode, finalCode } }: CheckedTutorial): Version[] {
  const endsChapter = (step: CourseStep): boolean =>
    step ===
    steps.findLast((other) => other.chapter === step.chapter && other.alternative === step.alternative);
  return [
    { place: "base", code: initialCode },
    ...steps.map((step): Version => ({
      place: endsChapter(step) ? "chapter-end" : "mid-chapter",
      code: step.after,
      step,
    })),
    { place: "finished", code: finalCode },
  ];
}

async function run(
  { place, code }: Version,
  { course, bundle, engine }: CheckedTutorial,
  runTrial: RunTrial,
): Promise<{ faults: Fault[]; neverEnds: boolean }> {
  const sample = bundle.metadata.sampleInput ?? [];
  // A Pytch program often talks for some seconds before each question.
  const frames = place === "finished" || mayAsk(code) ? FINISHED_FRAMES : STEP_FRAMES;
  const script = { frames, framesAfterAnswer: frames };
  const runWithAnswers: RunWithAnswers = (answers, changes) =>
    runTrial({ code, seed: 1, script, answers, ...changes });
  const clues = cluesIn(code);
  const isFinal = code === course.finalCode;
  const outcomes = await explore(runWithAnswers, clues, sample, isFinal ? FINISHED_RUNS : STEP_RUNS);
  // The sample was written for the finished program. An earlier step may ask other questions.
  const trusted = isFinal ? sample.length : 0;
  const faults = await faultsIn({ code, syntax: engine.syntax, clues, runWithAnswers, outcomes }, trusted);
  const neverEnds =
    outcomes.some(({ stillAsking }) => stillAsking) &&
    faults.every(({ oddAnswer }) => oddAnswer) &&
    outcomes.every(
      ({ stillAsking, error, exchanges }) => (stillAsking || error) && exchanges[0]?.frame === undefined,
    );
  return { faults, neverEnds };
}

/** Runs and lints the code that the learner starts with, the code after each step, and the finished program. */
export async function examineVersions(
  tutorial: CheckedTutorial,
  runTrial: RunTrial,
  wording: Wording,
  cache: Cache,
): Promise<ExaminedVersion[]> {
  const { engine } = tutorial;
  const results = await Promise.all(
    versionsOf(tutorial).map(async (version) => {
      const [ran, linted] = await Promise.all([
        run(version, tutorial, runTrial),
        lint(version.code, engine, runTrial, wording, cache),
      ]);
      return { version, linted, ...ran };
    }),
  );
  return results.map(({ version, linted, faults, neverEnds }, index) => {
    const alternative = version.step?.alternative;
    const later = results
      .slice(index + 1)
      .filter(({ version: { step } }) => step?.alternative === undefined || step.alternative === alternative);
    // A step may use a name that a later one defines. If a run gets to the name, that run reports it.
    const undefinedNames = linted.undefinedNames.filter(
      ({ name }) => !later.some((result) => result.linted.definedNames.has(name)),
    );
    const findings = findingsOf(version.code, faults, { ...linted, undefinedNames }, engine.name, wording);
    return { ...version, findings, neverEnds };
  });
}
