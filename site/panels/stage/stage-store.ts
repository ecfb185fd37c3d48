import { signal } from "@preact/signals";
import type { Program } from "../../../runtime/contracts/engine-protocol.ts";
import type { InstanceVariables, Appearance, StageEvent } from "../../../runtime/contracts/stage-messages.ts";
import { findFile } from "../../../runtime/media-formats/find-file.ts";
import type { Runner, RunnerEvent } from "../../runner/runner.ts";
import { loadCostume } from "./costumes.ts";
import { HeldKeys } from "./held-keys.ts";
import type { StageState } from "./paint.ts";
import { SoundPlayer } from "./sound-player.ts";

const EMPTY: StageState = { looks: [], costumes: [], frame: undefined };

/** Holds a running Pytch program's state for the page, plays its sounds and sends it input. */
export class StageStore {
  /** Changes at most once for each frame of the display, however fast the engine's frames come. */
  readonly state = signal(EMPTY);
  readonly program = signal<Program | undefined>(undefined);
  /** What the stage shows in place of a run: nothing, or the program's opening picture. */
  readonly idle = signal<"empty" | "picture" | undefined>("empty");
  readonly paused = signal(false);
  readonly variables = signal<readonly InstanceVariables[]>([]);
  /** Files that the engine accepted and this browser cannot decode. */
  readonly unreadable = signal<readonly string[]>([]);
  readonly keys = new HeldKeys((event) => this.send(event));

  private latest = EMPTY;
  private pendingPaint: number | undefined;
  private readonly sounds = new SoundPlayer(
    (id) => this.runner.send({ type: "sound-ended", id }),
    (name) => this.noteUnreadable(name),
  );

  constructor(private readonly runner: Runner) {}

  /** Subscribes to the runner, and returns the function that unsubscribes. */
  connect(): () => void {
    const unsubscribe = this.runner.subscribe((event) => this.receive(event));
    return () => {
      unsubscribe();
      this.sounds.stopAll();
      this.sounds.pause();
    };
  }

  send(event: StageEvent): void {
    if (this.runner.state.peek() !== "running") return;
    if (!this.paused.peek()) this.sounds.resume();
    this.runner.send({ type: "event", event });
  }

  setPaused(paused: boolean): void {
    this.paused.value = paused;
    this.runner.send({ type: paused ? "pause" : "resume" });
    if (paused) this.sounds.pause();
    else this.sounds.resume();
  }

  step(): void {
    if (this.paused.peek()) this.runner.send({ type: "step" });
    else this.setPaused(true);
  }

  get holdsRunFrame(): boolean {
    return !this.idle.peek() && this.latest.frame !== undefined;
  }

  showOpening(picture: StageState): void {
    this.idle.value = picture.costumes.some(Boolean) ? "picture" : "empty";
    this.show(picture);
  }

  private receive(event: RunnerEvent): void {
    switch (event.type) {
      case "started":
        this.program.value = event.program;
        this.idle.value = undefined;
        this.unreadable.value = [];
        this.sounds.resume();
        return this.show(EMPTY);
      case "stage":
        this.idle.value = undefined;
        return void this.loadCostumes(event.looks);
      case "frame":
        return this.show({ frame: event });
      case "sound": {
        const file = findFile(this.program.peek()?.files ?? [], event.file);
        return file && void this.sounds.play(event.id, file, event.bus, event.gain);
      }
      case "volume":
        return this.sounds.setVolume(event.bus, event.gain);
      case "sounds-stopped":
        return this.sounds.stopAll();
      case "variables":
        this.variables.value = event.instances;
        return;
      case "exit": {
        this.sounds.stopAll();
        this.paused.value = false;
        this.variables.value = [];
        // Clear the question here, because a terminated worker sends no last frame.
        const { frame } = this.latest;
        return frame && this.show({ frame: { ...frame, question: undefined } });
      }
    }
  }

  private async loadCostumes(looks: readonly Appearance[]): Promise<void> {
    this.show({ looks, costumes: [] });
    const files = this.program.peek()?.files ?? [];
    const costumes = await Promise.all(
      looks.map(async (look) => {
        const file = findFile(files, look.file);
        return file && loadCostume(file).catch(() => void this.noteUnreadable(file.name));
      }),
    );
    if (this.latest.looks === looks) this.show({ costumes });
  }

  private noteUnreadable(name: string): void {
    this.unreadable.value = [...new Set([...this.unreadable.peek(), name])];
  }

  private show(change: Partial<StageState>): void {
    this.latest = { ...this.latest, ...change };
    this.pendingPaint ??= requestAnimationFrame(() => {
      this.pendingPaint = undefined;
      this.state.value = this.latest;
    });
  }
}
