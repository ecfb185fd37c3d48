import { batch, computed, signal } from "@preact/signals";
import { STOPPED, type Exit, type ProgramError } from "../../runtime/contracts/engine-protocol.ts";
import { failure } from "../../runtime/engines/common/failure.ts";
import type { Asset } from "../storage/records.ts";
import type { Session } from "./session.ts";
import { t } from "../../locales/translate.ts";
import { explain, type Problem } from "./explain.ts";
import { pictureFor, PICTURES } from "../workspace/results/pictures.ts";

export interface Launch {
  readonly code: string;
  readonly assets: readonly Asset[];
  /** Names the code if it is not the learner's. */
  readonly preview?: string;
  readonly check?: string;
}

/** Starts programs once their files and their panel are ready, and keeps what came of the last one. */
export class Playback {
  readonly launch = signal<Launch | undefined>(undefined);
  readonly problem = signal<Problem | undefined>(undefined);
  readonly ending = signal<"finished" | "stopped" | undefined>(undefined);
  /** Each calls for a fresh panel: the last picture of a preview must not stay behind unlabelled. */
  readonly clearings = signal(0);
  private readonly preparing = signal<Launch | undefined>(undefined);

  readonly state = computed(() => (this.preparing.value ? "loading" : this.session.runner.state.value));

  readonly error = computed((): ProgramError | undefined => {
    const problem = this.launch.value?.preview === undefined ? this.problem.value : undefined;
    return problem && { ...problem.error, line: problem.line };
  });

  /** That of the program being run; otherwise the learner's, or the one that the tutorial is heading for. */
  readonly picture = computed(() => {
    const { code, engine, course } = this.session;
    const launch = this.launch.value;
    const launched = pictureFor(launch?.code ?? course?.finalCode ?? "", engine);
    const live = launch && (launch.preview !== undefined || this.state.value !== "idle");
    return live ? launched : (pictureFor(code.value, engine) ?? launched);
  });

  constructor(private readonly session: Session) {}

  async start(launch: Launch): Promise<Exit> {
    this.session.runner.stop();
    batch(() => {
      this.launch.value = this.preparing.value = launch;
      this.problem.value = this.ending.value = undefined;
    });
    const exit = await this.prepareAndRun(launch);
    const explained = exit.status === "error" && !exit.error.inCheck;
    const problem = explained ? await explain(exit.error, launch.code, this.session) : undefined;
    if (this.launch.peek() !== launch) return exit;
    batch(() => {
      this.preparing.value = undefined;
      this.problem.value = problem;
      if (exit.status !== "error" && !launch.check) this.ending.value = exit.status;
    });
    return exit;
  }

  private async prepareAndRun(launch: Launch): Promise<Exit> {
    const { shelf, engine, runner, transcript, canRun } = this.session;
    if (!canRun) return failure("EngineError", t("workspace.engineMissing", { engine: engine.name }));
    const picture = this.picture.peek();
    const [{ files, missing }, shown] = await Promise.all([
      shelf.loader.load(launch.assets),
      // A panel learns of a run by listening, so it has to be on the page before the run starts.
      picture ? PICTURES[picture].mounted() : true,
    ]);
    if (this.preparing.peek() !== launch) return STOPPED;

    const needed = missing.find((name) => launch.code.includes(name) || name.endsWith(".whl"));
    if (needed || !shown) {
      transcript.clear();
      return failure(
        "EngineError",
        needed ? t("workspace.fileMissing", { name: needed }) : t("workspace.partMissing"),
      );
    }
    const unsubscribe = runner.subscribe(({ type }) => {
      if (type === "started" && this.preparing.peek() === launch) {
        // The runner's own state changes just after this event.
        queueMicrotask(() => this.preparing.peek() === launch && (this.preparing.value = undefined));
      }
    });
    return runner.run({ code: launch.code, files }, { check: launch.check }).finally(unsubscribe);
  }

  stop(): void {
    this.preparing.value = undefined;
    this.session.runner.stop();
  }

  clear(): void {
    this.stop();
    this.session.transcript.clear();
    batch(() => {
      this.launch.value = this.problem.value = this.ending.value = undefined;
      this.clearings.value++;
    });
  }
}
