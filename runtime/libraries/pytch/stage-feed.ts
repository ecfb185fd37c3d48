import type { FromEngine } from "../../contracts/engine-protocol.ts";
import type { Game } from "./game.ts";
import { SPRITE_STRIDE, type Appearance, type StageFrame } from "../../contracts/stage-messages.ts";

/** Sends the host a game's costumes and backdrops, and returns a function that sends the current frame. */
export function stageFeed(game: Game, send: (message: FromEngine) => void): (scriptTime?: number) => void {
  const appearances = game.registry.actors.flatMap(({ assets }) => assets.appearances);
  const numbers = new Map<Appearance | undefined, number>(
    appearances.map((appearance, index) => [appearance, index]),
  );
  // A clone of an instance made while loading has appearances that were read before its class became an actor.
  const numberOf = (appearance: Appearance | undefined): number =>
    numbers.get(appearance) ?? appearances.findIndex((other) => other.file === appearance?.file);
  send({ type: "stage", looks: appearances });

  return (scriptTime = 0) => {
    const { frame, shown, watchers, question } = game.frameState;
    const sprites = new Float32Array(shown.length * SPRITE_STRIDE);
    const speech: StageFrame["speech"][number][] = [];
    shown.forEach((instance, index) => {
      const at = index * SPRITE_STRIDE;
      sprites[at] = numberOf(instance.appearance);
      sprites[at + 1] = instance.x;
      sprites[at + 2] = instance.y;
      sprites[at + 3] = instance.size;
      sprites[at + 4] = instance.degrees;
      if (instance.speech) speech.push({ sprite: index, text: instance.speech });
    });
    const asked = question && { question: { id: question.id, prompt: question.prompt } };
    send({ type: "frame", frame, sprites, speech, watchers, ...asked, scriptTime });
  };
}
