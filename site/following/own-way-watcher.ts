import { effect, signal } from "@preact/signals";
import type { Course } from "../../runtime/contracts/course.ts";
import { DEFAULT_ENGINE } from "../../runtime/contracts/engines.ts";
import { findOwnWays } from "../../runtime/following/behaviour/find-own-ways.ts";
import type { Judge } from "../../runtime/following/behaviour/judge.ts";
import { withOwnWays, type OwnWay, type OwnWays } from "../../runtime/following/behaviour/own-way.ts";
import type { Follower, Progress } from "../../runtime/following/follower.ts";
import type { Session } from "../session/session.ts";
import type { LocalRecords } from "../storage/local-records.ts";
import { Abandoned, BackgroundEngine } from "./trial-engine.ts";

export type OwnWayRecords = LocalRecords<{ ways: Record<string, OwnWay> }>;

/** How long the code must rest, with no program running, before it is tried. */
const PAUSE_MS = 1200;

const isOwnWay = (way: Partial<OwnWay> | null): boolean =>
  Array.isArray(way?.own) &&
  Array.isArray(way.needs) &&
  way.needs.length > 0 &&
  way.needs.every(Array.isArray);

/** Runs the learner's code in the background, to find steps that they have done in a way of their own. */
export class OwnWayWatcher {
  readonly ways = signal<OwnWays>(new Map());
  /** Ways that running could not tell from their steps, and could not prove either. */
  readonly likely = signal<OwnWays>(new Map());
  /** The slug of the step that the code is being tried against. */
  readonly trying = signal<string | undefined>(undefined);
  private readonly engine: BackgroundEngine;
  private judge: Judge | undefined;
  private latest: Promise<void> = Promise.resolve();
  private hasRun = false;

  constructor(
    private readonly session: Session,
    private readonly course: Course,
    private readonly follower: Follower,
    private readonly records: OwnWayRecords,
  ) {
    this.engine = new BackgroundEngine(session);
    this.read();
    addEventListener("storage", () => this.read());
    // The judge remembers what each program showed, which depends on the project's pictures and sounds.
    session.files.subscribe(() => (this.judge = undefined));
    session.code.subscribe(() => (this.likely.value = new Map()));
    effect(() => {
      const [code, files] = [session.code.value, session.files.value];
      const isRunning = session.runs.state.value !== "idle";
      this.hasRun ||= isRunning;
      // Other engines can be many megabytes, so they wait until the learner's own run has fetched them.
      const hasEngine = session.engine.name === DEFAULT_ENGINE || this.hasRun;
      if (isRunning || !hasEngine || !session.canRun || files.length < session.assets.value.length) return;
      let isWanted = true;
      const start = (): void =>
        void (this.latest = this.latest.then(() => this.examine(code, () => isWanted)));
      const pause = setTimeout(start, PAUSE_MS);
      return () => {
        isWanted = false;
        clearTimeout(pause);
        this.engine.abandon();
      };
    });
  }

  private read(): void {
    const stored = Object.entries(this.records.get(this.course.name)?.ways ?? {}).filter(([, way]) =>
      isOwnWay(way),
    );
    if (stored.length > 0) this.ways.value = new Map(stored);
  }

  keep(slug: string, way: OwnWay): void {
    this.ways.value = new Map(this.ways.peek()).set(slug, way);
    this.records.set(this.course.name, { ways: Object.fromEntries(this.ways.peek()) });
  }

  apply(progress: Progress): Progress {
    return withOwnWays(this.follower, progress, this.ways.value);
  }

  private async examine(code: string, isWanted: () => boolean): Promise<void> {
    const { session, course, follower, ways, likely } = this;
    try {
      if (!isWanted()) return;
      const loadJudge = async (): Promise<Judge> => {
        const { Judge } = await import("../../runtime/following/behaviour/judge.ts");
        if (isWanted()) this.engine.resume();
        return (this.judge ??= new Judge(this.engine, session.engine.syntax, course.sampleInput));
      };
      const findings = findOwnWays(follower, code, session.doneSteps.peek(), ways.peek(), loadJudge);
      for await (const { slug, way, state } of findings) {
        if (!isWanted()) return;
        if (state === "trying") this.trying.value = slug;
        else if (state === "proved") this.keep(slug, way);
        else if (state === "disproved")
          likely.value = new Map([...likely.peek()].filter(([, each]) => each !== way));
        else if (!likely.peek().has(slug)) likely.value = new Map(likely.peek()).set(slug, way);
      }
    } catch (error) {
      // The learner did not ask for this, so a failed download is not theirs to hear of.
      if (!(error instanceof Abandoned)) console.warn(error);
    } finally {
      this.trying.value = undefined;
    }
  }
}
