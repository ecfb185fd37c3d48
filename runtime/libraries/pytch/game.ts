import { exception, str, type Outcome, type PyModule } from "../../skulpt/adapter.ts";
import { withErrorContext } from "../../skulpt/compiler/errors.ts";
import type { LibraryHost } from "../../contracts/python-library.ts";
import type { Instance } from "./actor.ts";
import { ActorRegistry } from "./actor-registry.ts";
import type { StageEvent, Watcher } from "../../contracts/stage-messages.ts";
import { Scheduler } from "./scheduler.ts";
import { Sounds } from "./sounds.ts";
import { Watchers } from "./watchers.ts";

export interface Question {
  readonly id: number;
  readonly prompt: string;
  answer?: string;
}

/** What a frame leaves on the stage. */
export interface FrameState {
  readonly frame: number;
  /** From back to front. */
  readonly shown: readonly Instance[];
  readonly watchers: readonly Watcher[];
  readonly question: Question | undefined;
}

/** A Pytch program that is loading or playing. It has no clock: a player calls it for each frame. */
export class Game {
  readonly registry: ActorRegistry;
  readonly scheduler = new Scheduler();
  readonly watchers = new Watchers();
  readonly sounds: Sounds;
  readonly keysDown = new Set<string>();
  frameState: FrameState = { frame: 0, shown: [], watchers: [], question: undefined };
  /** Set by `stop_all`, which takes effect at the end of the frame. */
  stopWanted = false;
  private keyPresses: string[] = [];
  private clicks: (readonly [number, number])[] = [];
  private questions: Question[] = [];
  private questionsAsked = 0;

  constructor(
    host: LibraryHost,
    readonly main: PyModule,
  ) {
    this.registry = new ActorRegistry(host.program);
    this.sounds = new Sounds(host.options.script ? undefined : host.send);
  }

  /** Ends the loading, and clicks the green flag. */
  begin(): void {
    this.registry.registerAll(this.main.$d);
    this.scheduler.loading = false;
    this.deliver({ greenFlag: true });
    this.settle();
  }

  deliver(event: StageEvent): void {
    if ("keyDown" in event) {
      this.keysDown.add(event.keyDown);
      this.keyPresses.push(event.keyDown);
    }
    if ("keyUp" in event) this.keysDown.delete(event.keyUp);
    if ("click" in event) this.clicks.push(event.click);
    // Only a question that has been on the stage can be answered.
    if ("answer" in event && this.frameState.question && this.frameState.question === this.questions[0]) {
      this.questions.shift()!.answer = event.answer;
    }
    if ("stop" in event || "greenFlag" in event) this.stop();
    if ("greenFlag" in event) this.scheduler.startGroup("green-flag", this.registry.actors);
  }

  /** Plays one frame. An error ends every script and sound, and is thrown. */
  playFrame(): FrameState {
    const { scheduler, registry } = this;
    const frame = ++scheduler.frame;
    this.sounds.started = [];
    try {
      for (const key of this.keyPresses.splice(0)) scheduler.startGroup(`key ${key}`, registry.actors);
      for (const [x, y] of this.clicks.splice(0)) {
        const hit = registry.shown().findLast((instance) => instance.containsPoint(x, y));
        if (hit) scheduler.startGroup("clicked", [hit.actor], hit);
      }
      scheduler.runThreads();
      if (this.stopWanted) this.stop();
      this.sounds.afterFrame(frame);
      return this.captureFrame();
    } catch (thrown) {
      this.stopWanted = false;
      scheduler.stopThreads();
      this.sounds.stopAll();
      this.settle(this.frameState.watchers);
      throw withErrorContext(thrown, { frame });
    }
  }

  /** Brings `frameState` up to date while no script is running, without running any of the learner's code. */
  settle(watchers: readonly Watcher[] = []): void {
    const shown = this.registry.shown().filter(({ appearance }) => appearance);
    this.frameState = { frame: this.scheduler.frame, shown, watchers, question: undefined };
  }

  private captureFrame(): FrameState {
    this.registry.removeDeleted();
    const shown = this.registry.shown();
    const unready = shown.find(({ appearance }) => !appearance)?.actor.name;
    if (unready !== undefined) {
      const message = `${unready} has no place on the stage, because its __init__() does not call super().__init__()`;
      throw withErrorContext(exception("AttributeError", message), { actor: unready });
    }
    const { frame } = this.scheduler;
    return (this.frameState = { frame, shown, watchers: this.watchers.read(), question: this.questions[0] });
  }

  /** The stop button. */
  stop(): void {
    const { registry } = this;
    this.stopWanted = false;
    this.scheduler.stopThreads();
    this.sounds.stopAll();
    this.watchers.clear();
    this.questions = [];
    for (const instance of registry.sprites) {
      instance.speech = "";
      registry.delete(instance);
    }
    registry.removeDeleted();
  }

  ask(prompt: string, caller: string): Outcome {
    this.scheduler.thread(caller);
    const question: Question = { id: ++this.questionsAsked, prompt };
    this.questions.push(question);
    return this.scheduler.pause(
      () => question.answer !== undefined,
      () => str(question.answer ?? ""),
    );
  }
}
