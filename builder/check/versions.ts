import type { CourseStep } from "../../runtime/contracts/course.ts";
import type { Wording } from "../run/failure.ts";
import { findingsOf, type Finding } from "./findings.ts";
import { lint, type Linted } from "./lint/lint.ts";
import { cluesIn, mayAsk } from "./questions/clues.ts";
import { explore, type Converse } from "./questions/explore.ts";
import { faultsIn, type Fault } from "./questions/verdict.ts";
import type { Subject } from "./trials/subject.ts";
import type { Attempt } from "./trials/trials.ts";

/** The program at one point of a tutorial. */
export interface Version {
  readonly place: "base" | "mid-chapter" | "chapter-end" | "finished";
  readonly code: string;
  readonly step?: CourseStep;
}

export interface Examined extends Version {
  readonly findings: readonly Finding[];
  /** Every run was still asking when the answers ran out. */
  readonly neverEnds: boolean;
}

const STEP_FRAMES = 120;
const FINISHED_FRAMES = 600;
/** About how many runs a program that asks questions is given. */
const STEP_RUNS = 24;
const FINISHED_RUNS = 96;

function versionsOf({ course: { steps, initialCode, finalCode } }: Subject): Version[] {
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
  { course, bundle, engine }: Subject,
  attempt: Attempt,
): Promise<{ faults: Fault[]; neverEnds: boolean }> {
  const sample = bundle.metadata.sampleInput ?? [];
  // A Pytch program often talks for some seconds before each question.
  const frames = place === "finished" || mayAsk(code) ? FINISHED_FRAMES : STEP_FRAMES;
  const script = { frames, framesAfterAnswer: frames };
  const converse: Converse = (answers, changes) => attempt({ code, seed: 1, script, answers, ...changes });
  const clues = cluesIn(code);
  const isFinal = code === course.finalCode;
  const outcomes = await explore(converse, clues, sample, isFinal ? FINISHED_RUNS : STEP_RUNS);
  // The sample was written for the finished program. An earlier step may ask other questions.
  const faults = await faultsIn(
    { code, syntax: engine.syntax, clues, converse, outcomes },
    isFinal ? sample.length : 0,
  );
  const neverEnds =
    outcomes.some(({ stillAsking }) => stillAsking) &&
    faults.every(({ oddAnswer }) => oddAnswer) &&
    outcomes.every(
      ({ stillAsking, error, exchanges }) => (stillAsking || error) && exchanges[0]?.frame === undefined,
    );
  return { faults, neverEnds };
}

/** Runs and reads the code that the learner starts with, the code after each step, and the finished program. */
export async function examineVersions(
  subject: Subject,
  attempt: Attempt,
  wording: Wording,
): Promise<Examined[]> {
  const { engine } = subject;
  const results = await Promise.all(
    versionsOf(subject).map(async (version) => {
      const [ran, linted] = await Promise.all([
        run(version, subject, attempt),
        lint(version.code, engine, attempt, wording),
      ]);
      return { version, linted, ...ran };
    }),
  );
  return results.map(({ version, linted, faults, neverEnds }, index) => {
    const alternative = version.step?.alternative;
    const later: Linted[] = results
      .slice(index + 1)
      .filter(({ version: { step } }) => step?.alternative === undefined || step.alternative === alternative)
      .map((result) => result.linted);
    // A step may use a name that a later one defines. If a run gets to the name, that run reports it.
    const undefinedNames = linted.undefinedNames.filter(
      ({ name }) => !later.some(({ soundNames }) => soundNames.has(name)),
    );
    const findings = findingsOf(version.code, faults, { ...linted, undefinedNames }, engine.name, wording);
    return { ...version, findings, neverEnds };
  });
}
