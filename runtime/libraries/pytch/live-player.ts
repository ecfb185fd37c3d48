import type { FromEngine, ToEngine } from "../../contracts/engine-protocol.ts";
import type { Game } from "./game.ts";
import type { StageEvent } from "../../contracts/stage-messages.ts";
import { FRAMES_PER_SECOND } from "./scheduler.ts";
import { stageFeed } from "./stage-feed.ts";
import { variablesOf } from "./variables.ts";

const FRAME_TIME = 1000 / FRAMES_PER_SECOND;
/** After a longer hold-up, such as a sleeping laptop, the game goes on from where it was. In milliseconds. */
const LONGEST_CATCH_UP = 250;

/** Plays a game by the clock, until it is closed or a script raises. */
export class LivePlayer {
  private game: Game | undefined;
  private sendFrame: (scriptTime?: number) => void = () => {};
  private fail: (thrown: unknown) => void = () => {};
  private timer: ReturnType<typeof setTimeout> | undefined;
  private due = 0;
  private paused = false;
  private readonly earlyEvents: StageEvent[] = [];

  constructor(private readonly host: { send(message: FromEngine): void }) {}

  play(game: Game): Promise<never> {
    this.game = game;
    this.sendFrame = stageFeed(game, this.host.send);
    for (const event of this.earlyEvents) game.deliver(event);
    return new Promise((_, reject) => {
      this.fail = reject;
      if (this.paused) this.sendVariables();
      else this.resume();
    });
  }

  private resume(): void {
    this.paused = false;
    this.due = performance.now();
    this.tick();
  }

  /** Plays the frames that are due, but for no longer than one frame's time, so that input is still handled. */
  private readonly tick = (): void => {
    const began = performance.now();
    if (began - this.due > LONGEST_CATCH_UP) this.due = began;
    for (let now = began; this.due <= now + 1 && now - began < FRAME_TIME; now = performance.now()) {
      if (!this.playFrame()) return;
      this.due += FRAME_TIME;
    }
    this.timer = setTimeout(this.tick, this.due - performance.now());
  };

  private playFrame(): boolean {
    if (!this.game) return false;
    const began = performance.now();
    try {
      this.game.playFrame();
      return true;
    } catch (thrown) {
      this.fail(thrown);
      return false;
    } finally {
      this.sendFrame(performance.now() - began);
    }
  }

  private sendVariables(): void {
    if (this.game) this.host.send({ type: "variables", instances: variablesOf(this.game) });
  }

  receive(message: ToEngine): void {
    switch (message.type) {
      case "event":
        return this.game ? this.game.deliver(message.event) : void this.earlyEvents.push(message.event);
      case "sound-ended":
        return this.game?.sounds.ended(message.id);
      case "pause":
      case "step":
        this.paused = true;
        clearTimeout(this.timer);
        if (message.type === "step") this.playFrame();
        return this.sendVariables();
      case "resume":
        if (this.paused) this.resume();
    }
  }

  close(stopped: boolean): void {
    clearTimeout(this.timer);
    if (!stopped || !this.game) return;
    this.game.stop();
    this.game.settle();
    this.sendFrame();
  }
}
