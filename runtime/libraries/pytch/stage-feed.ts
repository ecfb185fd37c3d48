import type { FromEngine } from "../../contracts/engine-protocol.ts";
import type { Game } from "./game.ts";
import { SPRITE_STRIDE, type Appearance, type StageFrame } from "../../contracts/stage-messages.ts";

/** Tells the host which looks a game has, and gives a function that sends it the current scene. */
export function stageFeed(game: Game, send: (message: FromEngine) => void): (scriptTime?: number) => void {
  const looks = game.cast.actors.flatMap(({ wardrobe }) => wardrobe.looks);
  const numbers = new Map<Appearance | undefined, number>(looks.map((look, index) => [look, index]));
  // A clone of an instance made while loading wears looks that were read before its class became an actor.
  const numberOf = (look: Appearance | undefined): number =>
    numbers.get(look) ?? looks.findIndex((other) => other.file === look?.file);
  send({ type: "stage", looks });

  return (scriptTime = 0) => {
    const { frame, shown, watchers, question } = game.scene;
    const sprites = new Float32Array(shown.length * SPRITE_STRIDE);
    const speech: StageFrame["speech"][number][] = [];
    shown.forEach((body, index) => {
      const at = index * SPRITE_STRIDE;
      sprites[at] = numberOf(body.look);
      sprites[at + 1] = body.x;
      sprites[at + 2] = body.y;
      sprites[at + 3] = body.size;
      sprites[at + 4] = body.degrees;
      if (body.speech) speech.push({ sprite: index, text: body.speech });
    });
    const asked = question && { question: { id: question.id, prompt: question.prompt } };
    send({ type: "frame", frame, sprites, speech, watchers, ...asked, scriptTime });
  };
}
