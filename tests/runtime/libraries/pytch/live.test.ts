import { expect, it } from "vitest";
import { headless } from "../../../support/engines.ts";
import { ASSETS, redDoes } from "./recording.ts";

const engine = headless("skulpt");

/** Starts a game in real time. `of(type)` gives the messages of a type so far. */
function startGame(code) {
  const messages = [];
  const onMessage = (message) => messages.push({ ...message, at: performance.now() });
  const exit = engine.run({ code, files: ASSETS }, {}, { onMessage, timeoutSeconds: 90 });
  const of = (type) => messages.filter((message) => message.type === type);
  return {
    of,
    exit,
    next: async (type, count = 1) => (
      await expect.poll(() => of(type).length).toBeGreaterThanOrEqual(count),
      of(type).at(-1)
    ),
    stop: () => (engine.send({ type: "stop" }), exit),
  };
}

it("sends each frame in turn, and never faster than 60 a second", async () => {
  const began = performance.now();
  const game = startGame(redDoes("while True: self.change_x(1)"));
  const { frame, at } = await game.next("frame", 30);
  expect(at - began).toBeGreaterThan(((frame - 2) * 1000) / 60);
  expect(
    game
      .of("frame")
      .slice(0, 3)
      .map(({ sprites }) => sprites[1]),
  ).toEqual([1, 2, 3]);
  expect((await game.stop()).status).toBe("stopped");
});

it("plays sounds through the host, and waits for it to say that one has ended", async () => {
  const game = startGame(
    redDoes(
      'self.set_sound_volume(0.5)\nself.play_sound_until_done("pop")\nself.set_sound_volume(7)\nself.start_sound("pop")',
    ),
  );
  const { id, bus, ...sound } = await game.next("sound");
  expect(sound).toMatchObject({ file: "pop.wav", gain: 0.5 });
  await game.next("frame", 40);
  expect(game.of("volume")).toEqual([]);
  engine.send({ type: "sound-ended", id });
  await game.next("sound", 2);
  expect(game.of("volume")).toMatchObject([{ bus, gain: 1 }]);
  await game.stop();
  expect(game.of("sounds-stopped")).toHaveLength(1);
});

it("takes answers, and clears the stage when it is stopped", async () => {
  const game = startGame(
    redDoes(
      'pytch.create_clone_of(self)\nself.say(pytch.ask_and_wait("Name?"))\npytch.show_variable(self, "size", right=10)',
    ),
  );
  await expect.poll(() => game.of("frame").at(-1)?.question?.prompt).toBe("Name?");
  engine.send({ type: "event", event: { answer: "Ada" } });
  await expect
    .poll(() => game.of("frame").at(-1))
    .toMatchObject({
      speech: [{ sprite: 1, text: "Ada" }],
      watchers: [{ label: "size", value: "1.0", right: 10, top: 176 }],
    });
  await game.stop();
  expect(game.of("frame").at(-1)).toMatchObject({ sprites: { length: 5 }, speech: [], watchers: [] });
});

it("pauses, steps one frame with the variables shown, and resumes", async () => {
  const game = startGame(
    redDoes("self.name = 'Red'\nwhile True: self.change_x(1)", "    lives = 3\nlevel = [1]"),
  );
  await game.next("frame");
  engine.send({ type: "pause" });
  await game.next("variables");
  const paused = game.of("frame").length;
  engine.send({ type: "step" });
  const { instances } = await game.next("variables", 2);
  expect(game.of("frame")).toHaveLength(paused + 1);
  expect(instances.map(({ actor, variables }) => [actor, Object.fromEntries(variables)])).toEqual([
    ["global", { level: "[1]" }],
    [
      "Red",
      {
        name: "'Red'",
        lives: "3",
        x_position: `${paused + 1}`,
        y_position: "0",
        direction: "0.0",
        size: "1.0",
        costume_name: "'red'",
      },
    ],
  ]);
  engine.send({ type: "resume" });
  await game.next("frame", paused + 5);
  await game.stop();
});

it("ends with a script's error, and stops its sounds", async () => {
  const game = startGame(redDoes('self.start_sound("pop")\n1 / 0'));
  expect((await game.exit).error).toMatchObject({ type: "ZeroDivisionError", line: 8, frame: 2 });
  expect(game.of("sounds-stopped")).toHaveLength(1);
});
