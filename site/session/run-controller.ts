import { batch, computed, signal } from "@preact/signals";
import { STOPPED, type Exit, type ProgramError } from "../../runtime/contracts/engine-protocol.ts";
import { failure } from "../../runtime/engines/common/failure.ts";
import type { Asset } from "../storage/records.ts";
import type { SiteStorage } from "../storage/projects.ts";
import { t } from "../../locales/translate.ts";
import { explain, type Problem } from "./problem.ts";
import type { CheckedCode } from "../../runtime/following/behaviour/check-work.ts";
import type { Transcript } from "./transcript.ts";
import type { Panel, Workspace } from "./workspace.ts";

export interface Launch {
  readonly code: string;
  readonly assets: readonly Asset[];
  /** The label of a preview. Absent when the learner's own code is run. */
  readonly preview?: string;
  readonly check?: string;
  /** What the check is given, if not `code` itself. */
  readonly checked?: CheckedCode;
}

export interface RunContext extends Workspace {
  readonly storage: SiteStorage;
  readonly transcript: Transcript;
  readonly canRun: boolean;
  findPanel(code: string, engine: Workspace["engine"]): Panel | undefined;
}

/** Starts programs once their files and their panel are ready, and keeps the outcome of the last run. */
export class RunController {
  readonly launch = signal<Launch | undefined>(undefined);
  readonly problem = signal<Problem | undefined>(undefined);
  readonly ending = signal<"finished" | "stopped" | undefined>(undefined);
  /** The panel's key. Clearing replaces the panel, so that a closed preview's last frame does not stay. */
  readonly clearCount = signal(0);
  private readonly preparing = signal<Launch | undefined>(undefined);

  readonly state = computed(() => (this.preparing.value ? "loading" : this.session.runner.state.value));

  readonly error = computed((): ProgramError | undefined => {
    const problem = this.launch.value?.preview === undefined ? this.problem.value : undefined;
    return problem && { ...problem.error, line: problem.line };
  });

  /** The panel to show: for the running program, else for the learner's code, else for the finished tutorial. */
  readonly panel = computed(() => {
    const { code, engine, course, findPanel } = this.session;
    const launch = this.launch.value;
    const launched = findPanel(launch?.code ?? course?.finalCode ?? "", engine);
    const live = launch && (launch.preview !== undefined || this.state.value !== "idle");
    return live ? launched : (findPanel(code.value, engine) ?? launched);
  });

  constructor(private readonly session: RunContext) {}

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
    const { storage, engine, runner, transcript, canRun } = this.session;
    if (!canRun) return failure("EngineError", t("workspace.engineMissing", { engine: engine.name }));
    const panel = this.panel.peek();
    const [{ files, missing }, shown] = await Promise.all([
      storage.loader.load(launch.assets),
      // A panel learns of a run by listening, so it has to be on the page before the run starts.
      panel ? panel.View.mounted() : true,
    ]);
    if (this.preparing.peek() !== launch) return STOPPED;

    const needed = missing.find((name) => launch.code.includes(name) || name.endsWith(".whl"));
    if (needed || !shown) {
      transcript.clear();
      const message = needed ? t("workspace.fileMissing", { name: needed }) : t("workspace.partMissing");
      return failure("EngineError", message);
    }
    const unsubscribe = runner.subscribe(({ type }) => {
      if (type === "started" && this.preparing.peek() === launch) {
        // The runner's own state changes just after this event.
        queueMicrotask(() => this.preparing.peek() === launch && (this.preparing.value = undefined));
      }
    });
    const { check, checked } = launch;
    const exit = await runner.run({ code: (checked ?? launch).code, files }, { check }).finally(unsubscribe);
    return checked?.restate(exit) ?? exit;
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
      this.clearCount.value++;
    });
  }
}
