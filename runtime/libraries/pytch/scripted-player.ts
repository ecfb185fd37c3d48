import type { FromEngine, Script, ToEngine } from "../../contracts/engine-protocol.ts";
import type { Game, FrameState } from "./game.ts";
import { stageFeed } from "./stage-feed.ts";

export interface ScriptedHost {
  send(message: FromEngine): void;
  sliceIsOver(): boolean;
  yieldToEventLoop(): Promise<void>;
}

/** Plays a fixed number of frames as fast as it can, with the input of a script. */
export class ScriptedPlayer {
  private printed = "";
  private closed = false;
  private sendFrame: (() => void) | undefined;
  private takeAnswer: ((answer: string) => void) | undefined;

  constructor(
    private readonly host: ScriptedHost,
    private readonly script: Script,
  ) {}

  async play(game: Game): Promise<void> {
    const { trace, framesAfterAnswer } = this.script;
    let { frames } = this.script;
    const events = [...(this.script.events ?? [])].sort((a, b) => a.frame - b.frame);
    this.sendFrame = stageFeed(game, this.host.send);
    for (let frame = 1, next = 0; frame <= frames && !this.closed; frame++) {
      for (let event; (event = events[next]) && event.frame <= frame; next++) {
        if (event.frame === frame) game.deliver(event);
      }
      const frameState = game.playFrame();
      if (trace) this.traceFrame(frameState, game.sounds.started);
      if (frameState.question && framesAfterAnswer !== undefined) {
        game.deliver({ answer: await this.ask(frameState) });
        frames = Math.max(frames, frame + framesAfterAnswer);
      }
      if (this.host.sliceIsOver()) await this.host.yieldToEventLoop();
    }
  }

  /** A sprite asks in its speech bubble, and leaves the question's own prompt empty. */
  private ask({ frame, question, shown }: FrameState): Promise<string> {
    const prompt = question?.prompt || shown.flatMap(({ speech }) => speech || []).join(" ");
    this.host.send({ type: "question", frame, prompt });
    return new Promise((resolve) => (this.takeAnswer = resolve));
  }

  receive(message: ToEngine): void {
    if (message.type === "event" && "answer" in message.event) this.takeAnswer?.(message.event.answer);
  }

  /** Takes what the program printed into this frame's line, if there is a trace. */
  keep(text: string): boolean {
    if (this.script.trace) this.printed += text;
    return this.script.trace === true;
  }

  private traceFrame({ frame, shown, watchers, question }: FrameState, sounds: readonly string[]): void {
    const line = {
      frame,
      draw: shown.map(({ appearance, x, y, size, degrees, speech }) => {
        return { costume: appearance?.label, x, y, size, degrees, say: speech || undefined };
      }),
      watchers: watchers.map(({ label, value }) => ({ label, value })),
      question: question?.prompt,
      sounds: sounds.length > 0 ? sounds : undefined,
      stdout: this.printed || undefined,
    };
    this.printed = "";
    this.host.send({ type: "trace", line: JSON.stringify(line) });
  }

  close(): void {
    this.closed = true;
    this.sendFrame?.();
  }
}
