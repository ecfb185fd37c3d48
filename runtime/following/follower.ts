import { renumberScripts } from "../per-method/edits.ts";
import { compare, type Comparison } from "../steps/compare/compare.ts";
import { lineFinder } from "../steps/compare/statement.ts";
import { Timeline, type Change, type TutorialCode } from "../steps/compare/timeline.ts";
import type { Offer } from "../steps/do-step/merge-step.ts";
import type { Language } from "./languages.ts";
import type { NamedProgram } from "./names/name-table.ts";
import type { OwnNames } from "./names/own-names.ts";
import { TutorialNames } from "./names/tutorial-names.ts";
import { phrasingFor, type OwnPhrasing } from "./phrasing.ts";

/** A learner's code beside the tutorial. The comparison is made in the tutorial's names; the lines are the learner's. */
export interface Progress extends Comparison {
  readonly code: string;
  readonly phrasing: OwnPhrasing;
  /** Of the rephrased code. */
  readonly names: OwnNames;
}

/** The lines of a step that the learner has in a form of their own. */
function rephrasedLines({ phrasing, inspection }: Progress, change: Change): number[] {
  if (phrasing.changed.size === 0) return [];
  return change.requirements
    .filter(({ old, wanted }) => old?.key !== wanted?.key)
    .map((requirement) => inspection.statementFor(requirement, change)?.line ?? 0)
    .filter((line) => phrasing.changed.has(line));
}

/** Follows a learner's code through one tutorial, whatever they call things. */
export class Follower {
  readonly timeline: Timeline;
  private readonly names: TutorialNames;
  private readonly rephrase: (code: string) => OwnPhrasing;
  private leftUndefined: ReadonlySet<string> | undefined;

  constructor(
    tutorial: TutorialCode,
    readonly language: Language,
  ) {
    this.timeline = new Timeline(tutorial, language.grammar);
    this.names = new TutorialNames(this.timeline, language.readNames);
    this.rephrase = phrasingFor(language.python ? this.timeline.changes.map(({ after }) => after.code) : []);
  }

  changeFor(slug: string): Change | undefined {
    return this.timeline.changes.find(({ step }) => step !== undefined && step.slug === slug);
  }

  /** `done` has the slugs of the steps that have been done at some time. */
  namesIn(code: string, done: ReadonlySet<string>): OwnNames {
    return this.names.of(code, done);
  }

  /** The lines with a name that nothing defines. One that the tutorial leaves undefined too may be a library's. */
  private slipsIn(program: NamedProgram): Set<number> {
    const unknownIn = this.language.python?.unknownNames ?? (() => []);
    const unknown = unknownIn(program);
    if (unknown.length === 0) return new Set();
    this.leftUndefined ??= new Set(
      this.names.versions.flatMap((each) => unknownIn(each.program)).map(({ text }) => text),
    );
    const lineAt = lineFinder(program.code);
    return new Set(
      unknown.filter(({ text }) => !this.leftUndefined?.has(text)).map(({ from }) => lineAt(from)),
    );
  }

  progress(code: string, done: ReadonlySet<string>): Progress {
    const phrasing = this.rephrase(code);
    const names = this.namesIn(phrasing.code, done);
    const comparison = compare(this.timeline, names.code, done, this.slipsIn(names.program));
    const stepProgress = new Map(comparison.stepProgress);
    const progress = { ...comparison, stepProgress, code, phrasing, names };
    for (const [change, step] of stepProgress)
      if (step.state === "done" && rephrasedLines(progress, change).length > 0)
        stepProgress.set(change, { ...step, state: "own" });
    return progress;
  }

  /** Writes an offer that has the tutorial's names and forms in the learner's, and sets its price if that is risky. */
  inOwnWords(progress: Progress, change: Change, offer: Offer): Offer {
    const { code, names, phrasing } = progress;
    const own = names.inOwnNames(offer.code);
    // The learner's numbered scripts had the tutorial's names when a new script was given its number.
    const numbered = this.timeline.perMethod && names.differ ? renumberScripts(own.code) : own.code;
    const calls = (each: string): number => this.language.python?.mismatchedCalls(each).length ?? 0;
    // A step that is there in the learner's form has only the tutorial's form left to offer.
    const rephrased = own.code === phrasing.code ? rephrasedLines(progress, change) : [];
    function risk(): Offer["price"] {
      if (calls(own.code) > calls(code) + calls(change.after.code)) return "own-calls";
      if (rephrased.length > 0) return "own-lines";
      return own.isUnsure ? "unsure-names" : undefined;
    }
    return {
      code: phrasing.restore(numbered, rephrased),
      price: offer.price ?? risk(),
      ...(offer.beside !== undefined && { beside: phrasing.restore(names.inOwnNames(offer.beside).code) }),
    };
  }
}
