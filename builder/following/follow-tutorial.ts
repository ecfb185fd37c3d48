import { doStepBeside } from "../../runtime/following/behaviour/do-step-beside.ts";
import { findOwnWays } from "../../runtime/following/behaviour/find-own-ways.ts";
import { Judge } from "../../runtime/following/behaviour/judge.ts";
import { withOwnWays, type OwnWay } from "../../runtime/following/behaviour/own-way.ts";
import { Follower, type Progress } from "../../runtime/following/follower.ts";
import { languageFor } from "../../runtime/following/languages.ts";
import type { StepProgress } from "../../runtime/steps/compare/compare.ts";
import type { Tutorial } from "../history/tutorial.ts";
import { renderText } from "../markdown/render.ts";
import { trialEngine } from "./trial-engine.ts";

export type StepState = StepProgress["state"];

type States = Record<string, StepState>;

/** The code with one step made in it. `asks` is true if the workspace would ask the learner first. */
interface Made {
  code: string;
  asks: boolean;
}

/** Judges and changes a learner's code as the workspace does. `doneSlugs` are the steps that they have had done. */
export interface TutorialFollower {
  /** The state of each step that the text shows, by its slug. */
  status(code: string, doneSlugs?: Iterable<string>): States;
  doStep(slug: string, code: string, doneSlugs?: Iterable<string>): Made;
  /** As `status`, but code that differs from a step is also run, to see whether it does the same. */
  statusByRunning(code: string, doneSlugs?: Iterable<string>): Promise<States>;
  /** As `doStep`, but it keeps what `statusByRunning` finds to be done in the learner's own way. */
  doStepByRunning(slug: string, code: string, doneSlugs?: Iterable<string>): Promise<Made>;
}

interface Examined {
  readonly progress: Progress;
  readonly ways: ReadonlyMap<string, OwnWay>;
}

/** The editor holds code with neither a byte order mark nor carriage returns. */
const asInEditor = (code: string): string => code.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");

export async function followTutorial(tutorial: Tutorial): Promise<TutorialFollower> {
  const [text, language] = await Promise.all([renderText(tutorial), languageFor(tutorial.engine.syntax)]);
  const steps = text.steps.filter(({ alternative }) => alternative === undefined);
  const programKind = tutorial.metadata.programKind ?? "flat";
  const follower = new Follower({ ...tutorial, programKind, steps }, language);
  const judge = new Judge(trialEngine(tutorial), tutorial.engine.syntax, tutorial.metadata.sampleInput);
  let queue: Promise<unknown> = Promise.resolve();

  function read(code: string, doneSlugs: Iterable<string> = []): Examined {
    return { progress: follower.progress(asInEditor(code), new Set(doneSlugs)), ways: new Map() };
  }

  /** The engine takes one program at a time. What an earlier call found plays no part. */
  function run(code: string, doneSlugs: Iterable<string> = []): Promise<Examined> {
    const done = [...doneSlugs];
    const examined = queue.then(async () => {
      const ways = new Map<string, OwnWay>();
      const findings = findOwnWays(follower, asInEditor(code), done, new Map(), async () => judge);
      for await (const { slug, way, state } of findings) if (state === "proved") ways.set(slug, way);
      return { progress: read(code, [...done, ...ways.keys()]).progress, ways };
    });
    queue = examined.catch(() => {});
    return examined;
  }

  function statesOf({ progress, ways }: Examined): States {
    const { stepProgress } = withOwnWays(follower, progress, ways);
    return Object.fromEntries(
      steps.map(({ slug }) => [slug, stepProgress.get(follower.changeFor(slug)!)!.state]),
    );
  }

  function make(slug: string, { progress, ways }: Examined): Made {
    const change = follower.changeFor(slug);
    if (!change) throw new RangeError(`The text of ${tutorial.name} shows no step "${slug}".`);
    const offer = doStepBeside(follower, change, progress, ways);
    return { code: offer.code, asks: offer.price !== undefined };
  }

  return {
    status: (code, doneSlugs) => statesOf(read(code, doneSlugs)),
    doStep: (slug, code, doneSlugs) => make(slug, read(code, doneSlugs)),
    statusByRunning: async (code, doneSlugs) => statesOf(await run(code, doneSlugs)),
    doStepByRunning: async (slug, code, doneSlugs) => make(slug, await run(code, doneSlugs)),
  };
}
