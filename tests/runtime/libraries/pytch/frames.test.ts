import { describe, expect, it } from "vitest";
import { headless } from "../../../support/engines.ts";
import { ASSETS, RECORDINGS, redDoes, summarise } from "./recording.ts";

const { play } = headless("skulpt");

const playFrames = (code, frames = 3, { events = [], files = ASSETS } = {}) =>
  play(code, { files, seed: 1, script: { frames, events } });

async function traceOf(code, script) {
  const { messages, error } = await play(code, {
    files: ASSETS,
    seed: 1,
    script: { ...script, trace: true },
  });
  const frames = messages.filter(({ type }) => type === "trace").map(({ line }) => JSON.parse(line));
  return summarise([...frames, ...(error ? [{ frame: error.frame ?? 0, error }] : [])]);
}

describe("as on the reference VM", () => {
  it.each(RECORDINGS)("$name", async ({ code, script, recorded }) => {
    // The acceptance recordings have their angles wrapped into 0–360.
    const wrapped = (lines) =>
      lines.map((line) => line.replace(/-([\d.]+)°/g, (_, size) => `${360 - size}°`));
    expect(wrapped(await traceOf(code, script))).toEqual(wrapped(recorded));
  });
});

describe("where we do better", () => {
  it("treats time.sleep and input as wait_seconds and ask_and_wait", async () => {
    const code = redDoes(
      'import time\nstart = time.time()\ntime.sleep(0.05)\nprint(input("Age?"), round(time.time() - start, 2))',
    );
    expect(await traceOf(code, { frames: 8, events: [{ frame: 7, answer: "9" }] })).toEqual([
      "1: red(0, 0)",
      '4: red(0, 0) asks "Age?"',
      '7: red(0, 0) prints "9 0.1\\n"',
    ]);
  });

  it("allows 5,000 clones and names the script that wants more", async () => {
    const cloning = (count) =>
      redDoes(
        `Red.wanted = ${count}\nwhile Red.wanted > 0: pytch.broadcast_and_wait("split")\nprint(len(Red.all_clones()))`,
        '    @pytch.when_I_receive("split")\n    def split(self):\n        Red.wanted -= 1\n' +
          "        if Red.wanted >= 0: pytch.create_clone_of(self)",
      );
    expect((await playFrames(cloning(5000), 70)).stdout).toBe("5000\n");
    expect((await playFrames(cloning(5001), 70)).error).toMatchObject({
      type: "RuntimeError",
      message: expect.stringContaining("Red.split would make more than 5000 clones"),
      line: 13,
      script: "split",
    });
  });

  it("names the script that would pass 50,000 threads", async () => {
    const code = redDoes(
      'pytch.broadcast("more")',
      '    @pytch.when_I_receive("more")\n    def more(self):\n        while True: pytch.broadcast("more")',
    );
    expect((await playFrames(code, 100)).error.message).toMatch(
      /Red\.more would make more than 50000 scripts/,
    );
  });

  it("takes every argument by keyword, and the older names", async () => {
    const { stdout, error } = await playFrames(
      redDoes(`self.go_to_xy(y=2, x=1); self.next_costume(n_steps=3); self.move_to_front_layer()
pytch.wait_seconds(n_seconds=0); pytch.broadcast(message="m")
print(self.get_x(), self.get_y(), self.costume_name, pytch.key_is_pressed(keyname="a"))`),
    );
    expect([stdout, error]).toEqual(["1 2 blue False\n", undefined]);
  });

  it("does not need the words `import pytch`, nor fail on a loop in __str__", async () => {
    const code = `from pytch import Sprite, when_green_flag_clicked
class A(Sprite):
    def __str__(self):
        for _ in range(3): pass
        return "an A"
    @when_green_flag_clicked
    def go(self):
        print(self)
Alias = A`;
    expect((await playFrames(code)).stdout).toBe("an A\n");
  });

  it("prints a direction without the rounding error of radians", async () => {
    expect((await playFrames(redDoes("self.point_degrees(30)\nprint(self.direction)"))).stdout).toBe(
      "30.0\n",
    );
  });
});

describe("errors", () => {
  it("gives the learner's line, the sprite and the script, from inside our own code too", async () => {
    const { error } = await playFrames(redDoes('pytch.wait_seconds(0)\nself.glide_to_xy(1, 1, 1, "bouncy")'));
    expect(error).toMatchObject({ type: "ValueError", line: 8, frame: 2, actor: "Red", script: "go" });
  });

  it.each([
    ['self.switch_costume("bleu")', 'Red has no costume "bleu"; did you mean "blue"?'],
    ['self.start_sound("pop.wav")', 'Red has no sound "pop.wav"; did you mean "pop"?'],
    ["self.switch_costume(2)", "Red has no costume number 2; its costumes are numbered from 0 to 1"],
    ['pytch.key_pressed("up")', 'there is no key called "up"; did you mean "ArrowUp"?'],
    ['pytch.key_pressed("Space")', 'there is no key called "Space"; did you mean " "?'],
    ['pytch.key_pressed("A")', 'there is no key called "A"; did you mean "a"?'],
    ["self.touching(self)", "touching() needs a class of sprite, not a 'Red' object"],
    ['pytch.wait_seconds("1")', "a number of seconds must be a number, not 'str'"],
    [
      'pytch.show_variable(self, "size", left=1, right=2)',
      "show_variable() takes left or right, but not both",
    ],
  ])("explains %s", async (script, message) => {
    expect((await playFrames(redDoes(script))).error).toMatchObject({ message, line: 7 });
  });

  const damaged = (name) =>
    ASSETS.map((file) => (file.name === name ? { name, bytes: file.bytes.subarray(0, 10) } : file));
  it.each([
    [
      "blue.png",
      "bleu.png",
      ASSETS,
      3,
      'costume "bleu.png" of Red: the project has no such file; did you mean "blue.png"?',
    ],
    [
      "pop.wav",
      "Pop.WAV",
      ASSETS,
      4,
      'sound "Pop.WAV" of Red: the project has no such file; did you mean "pop.wav"?',
    ],
    ["", "", damaged("red.png"), 3, 'costume "red.png" of Red: the file is damaged, or is not a picture'],
    ["", "", damaged("pop.wav"), 4, 'sound "pop.wav" of Red: the file is damaged, or is not a sound'],
  ])("names a missing or damaged file (%#)", async (from, to, files, line, message) => {
    const { error } = await playFrames(redDoes("pass").replace(from, to), 1, { files });
    expect(error).toEqual({
      type: "PytchAssetLoadError",
      message: `could not load the ${message}`,
      line,
      frame: 0,
      actor: "Red",
    });
  });
});

describe("looks", () => {
  it("finds a file in the other Unicode form, and crops it", async () => {
    const crop = { originX: 0, originY: 0, width: 0.5, height: 0.25, scale: 3 };
    const files = [
      ...ASSETS,
      { ...ASSETS.find(({ name }) => name === "red.png"), name: "caf\u00e9.png", crop },
    ];
    const code = redDoes('self.switch_costume("caf\u00e9")\nself.go_to_xy(3, 4)\nself.say("hi")');
    const { messages } = await playFrames(code.replace("blue.png", "cafe\u0301.png"), 2, { files });
    const [stage, frame, ...others] = messages;
    expect(stage.looks[1]).toMatchObject({
      file: "caf\u00e9.png",
      width: 60,
      height: 30,
      originX: 30,
      originY: 15,
    });
    expect([frame.frame, [...frame.sprites], frame.speech]).toEqual([
      2,
      [1, 3, 4, 1, 0],
      [{ sprite: 0, text: "hi" }],
    ]);
    expect(others).toEqual([]);
  });
});
