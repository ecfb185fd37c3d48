import { computed, signal, type ReadonlySignal } from "@preact/signals";
import type { Course } from "../../runtime/contracts/course.ts";
import type { Exit, ProgramFile } from "../../runtime/contracts/engine-protocol.ts";
import { DEFAULT_ENGINE, type EngineInfo } from "../../runtime/contracts/engines.ts";
import { assetsOf } from "../storage/site-files.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import type { SiteStorage } from "../storage/projects.ts";
import { createRunner } from "../runner/create-runner.ts";
import type { Runner } from "../runner/runner.ts";
import type { OpenProject } from "../storage/open-project.ts";
import { bringToFront } from "../ui/panes.ts";
import { RunController, type Launch, type RunContext } from "./run-controller.ts";
import { Transcript } from "./transcript.ts";
import { TutorialProgress } from "./tutorial-progress.ts";
import type { Workspace } from "./workspace.ts";

export interface AssetRequest {
  readonly kind: "image" | "sound";
  settle(names: string[]): void;
}

/** Loading the engine waits this long, so that the text, the editor and the assets load first. */
const WARM_UP_AFTER_MS = 2000;

/** The workspace of one project, from when it has loaded until the learner leaves it. */
export class Session implements Workspace {
  readonly page: PageData;
  readonly engine: EngineInfo;
  /** A project may come from a site with an engine that this one lacks. It can still be read and saved. */
  readonly canRun: boolean;
  readonly programKind: Workspace["programKind"];
  readonly runner: Runner;
  readonly transcript: Transcript;
  readonly progress: TutorialProgress | undefined;
  readonly runs: RunController = new RunController(this);
  /** How the last run of the learner's own code failed, until they run again. */
  readonly error = this.runs.error;
  readonly code = computed(() => this.project.current.value.code);
  readonly assets = computed(() => this.project.current.value.assets);
  readonly files = signal<readonly ProgramFile[]>([]);
  /** The line that the editor was last asked to show: a new object for each request. */
  readonly revealed = signal<{ readonly line: number } | undefined>(undefined);
  readonly announcement = signal<{ readonly message: string } | undefined>(undefined);
  readonly assetRequest = signal<AssetRequest | undefined>(undefined);
  readonly doneSteps: ReadonlySignal<ReadonlySet<string>>;
  private readonly warming: ReturnType<typeof setTimeout> | undefined;
  private readonly stopLoadingFiles: () => void;

  constructor(
    readonly storage: SiteStorage,
    readonly project: OpenProject,
    readonly course: Course | undefined,
    readonly findPanel: RunContext["findPanel"],
  ) {
    const { engine: name, programKind } = project.current.peek();
    const shipped = storage.page.engines.find((engine) => engine.name === name);
    this.page = storage.page;
    this.engine = shipped ?? { name, codeFile: "code.txt", syntax: "plain", files: [] };
    this.canRun = shipped !== undefined;
    this.programKind = programKind;
    this.runner = createRunner(this.page, this.engine);
    this.transcript = new Transcript(this.runner);
    this.progress = course && new TutorialProgress(this.page, course);
    this.doneSteps = this.progress?.doneSteps ?? signal(new Set());
    this.stopLoadingFiles = this.assets.subscribe(() => void this.loadFiles());
    // Other engines can be many megabytes, which a learner who only reads should not have to download.
    if (shipped?.name === DEFAULT_ENGINE)
      this.warming = setTimeout(
        () => this.runner.warmUp(`${this.code.peek()}\n${course?.finalCode ?? ""}`),
        WARM_UP_AFTER_MS,
      );
  }

  private async loadFiles(): Promise<void> {
    const assets = this.assets.peek();
    const { files } = await this.storage.loader.load(assets);
    if (this.assets.peek() === assets) this.files.value = files;
  }

  /** Fetches the files that failed to load, in case the network is back. */
  retryMissingFiles(): void {
    if (this.files.peek().length < this.assets.peek().length) void this.loadFiles();
  }

  /** Records the learner's own typing. */
  edit(code: string): void {
    this.project.type(code);
  }

  /** Any other change. It takes a snapshot first, listed in the history under the translated `reason`. */
  async replaceCode(code: string, reason: string): Promise<void> {
    this.project.change({ code }, { cause: "replaced", reason });
  }

  reveal(line: number): void {
    bringToFront("code");
    this.revealed.value = { line };
  }

  run(): void {
    // Dismiss the toast, which would cover the output and the on-screen keys.
    this.announcement.value = undefined;
    this.retryMissingFiles();
    bringToFront("result");
    void this.runs.start({ code: this.code.peek(), assets: this.assets.peek() });
  }

  preview(code: string, label: string): void {
    bringToFront("result");
    const assets = this.course ? assetsOf(this.course) : this.assets.peek();
    void this.runs.start({ code, assets, preview: label });
  }

  /** Runs an exercise's check against the learner's code. Never rejects. */
  check(source: string, checked?: Launch["checked"]): Promise<Exit> {
    return this.runs.start({ code: this.code.peek(), assets: this.assets.peek(), check: source, checked });
  }

  /** Lets the learner pick or upload images or sounds, adds them to the project, and gives their names. */
  chooseAssets(kind: AssetRequest["kind"]): Promise<string[]> {
    this.assetRequest.peek()?.settle([]);
    return new Promise((resolve) => {
      const settle = (names: string[]): void => {
        this.assetRequest.value = undefined;
        resolve(names);
      };
      this.assetRequest.value = { kind, settle };
    });
  }

  /** Records for the catalogue that the learner has done some steps. */
  markDone(...slugs: string[]): void {
    this.progress?.markDone(slugs);
  }

  announce(message: string): void {
    this.announcement.value = { message };
  }

  close(): void {
    clearTimeout(this.warming);
    this.runs.stop();
    this.runner.dispose();
    this.stopLoadingFiles();
    this.project.close();
  }
}
