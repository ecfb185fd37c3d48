import type { Service } from "../../../contracts/python-library.ts";
import { valueError } from "../../common/python-error.ts";
import { INSTRUMENTS, type Question } from "../../../contracts/drawing-messages.ts";
import type { DrawingSession } from "../session.ts";
import { FRAME } from "../surface/display.ts";
import { hertzOf } from "./pitch.ts";
import { atLeastZero, number, shortened } from "./arguments.ts";

/** Limits overlapping tunes, so that a loop that plays them cannot overload the page. */
const MAX_TUNES_AT_ONCE = 16;

/** Dialogs and tones. */
export function dialogAndToneServices(session: DrawingSession): Record<string, Service> {
  const { host } = session;
  const answers = (host.options.script?.events ?? []).flatMap((event) =>
    "answer" in event ? [event.answer] : [],
  );
  let tuneEnds: number[] = [];
  return {
    /** The answer, null for Cancel, or false if Python should read it from standard input. */
    dialog_ask(kind: Question["kind"], title: string, prompt: string, initial: string) {
      if (session.scripted) return kind !== "message" && (answers.shift() ?? false);
      session.display.show(session.pace.clock.now());
      host.send({ type: "drawing-question", question: { kind, title, prompt: shortened(prompt), initial } });
      return session.next("drawing-answer").then(({ answer }) => answer);
    },
    /** Returns the length of the whole tune. */
    tone_play(notes: readonly (readonly [pitch: unknown, time: unknown])[], name: string, loudness: unknown) {
      const instrument = INSTRUMENTS.find((known) => known === name);
      if (!instrument) {
        throw valueError(`the instrument "${name}" is not offered; choose from ${INSTRUMENTS.join(", ")}`);
      }
      const volume = number(loudness, "the volume", 0, 100) / 100;
      const tones = notes.map(
        ([pitch, duration]) => [hertzOf(pitch), atLeastZero(duration, "the duration")] as const,
      );
      const now = session.pace.clock.now();
      tuneEnds = tuneEnds.filter((end) => end > now);
      const isHeard = !session.scripted && tuneEnds.length < MAX_TUNES_AT_ONCE;
      let after = 0;
      for (const [hertz, milliseconds] of tones) {
        if (hertz > 0 && isHeard)
          host.send({ type: "drawing-tone", tone: { hertz, milliseconds, after, instrument, volume } });
        after += milliseconds;
      }
      if (isHeard) tuneEnds.push(now + Math.max(after, FRAME));
      return after;
    },
  };
}
