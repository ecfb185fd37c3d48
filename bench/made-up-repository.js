// Tutorials of any number, length and weight, for bench/scale.js.
import { createHash } from "node:crypto";
import { timeCommand } from "./measure.js";

const STEPS_A_CHAPTER = 5;
const SOUND_MEGABYTES = 2;

function data(content) {
  return [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
}

function commit(branch, message, files) {
  return [
    `commit refs/heads/${branch}\ncommitter Bench <bench@example.com> 1767268800 +0000\n`,
    ...data(message),
    ...Object.entries(files).flatMap(([path, content]) => [`M 100644 inline ${path}\n`, ...data(content)]),
  ];
}

/** Each step adds a line to the program, each fifth a method, and each third also changes an earlier line. */
function* programs(name, steps) {
  const lines = ["import pytch", "", "class Player(pytch.Sprite):", "    Costumes = []"];
  for (let step = 0; step <= steps; step++) {
    if (step % 5 === 0)
      lines.push("", `    @pytch.when_I_receive("${name}-${step}")`, `    def part_${step}(self):`);
    else if (step % 3 === 0) lines.push(`${lines.pop()}  # See step ${step}.`);
    lines.push(`        self.go_to_xy(${name}_x + ${step}, -${step % 180})`);
    yield `${lines.join("\n")}\n`;
  }
}

function textOf(name, steps) {
  const parts = Array.from({ length: steps }, (_, index) => [
    ...(index % STEPS_A_CHAPTER === 0 ? [`## Part ${index}`] : []),
    `In step ${index} of *${name}* the player moves on. Like the **go to** block, \`go_to_xy()\` takes two numbers.`,
    "- The first says how far across the stage to go.\n- The second says how far up.",
    `{{< commit step-${index + 1} >}}`,
  ]);
  return [`# ${name}`, "A made-up tutorial.", "---", ...parts.flat()].join("\n\n");
}

/** Noise, which neither git nor a zip can compress. */
function soundsOf(name, megabytes) {
  const paths = Array.from(
    { length: megabytes / SOUND_MEGABYTES },
    (_, index) => `${name}/project-assets/${index}.wav`,
  );
  const noise = (seed) =>
    createHash("shake128", { outputLength: SOUND_MEGABYTES * 2 ** 20 })
      .update(seed)
      .digest();
  return Object.fromEntries(paths.map((path) => [path, noise(path)]));
}

/** Makes a bare repository of `tutorials` branches, each with `steps` steps and `megabytes` of sounds. */
export function makeRepository(path, { tutorials, steps, megabytes = 0 }) {
  const names = Array.from({ length: tutorials }, (_, index) => `game${index}`);
  const stream = names.flatMap((name) => [
    ...Array.from(programs(name, steps), (code, step) =>
      commit(name, step === 0 ? "{base}" : `{#step-${step}}`, { [`${name}/code.py`]: code }),
    ),
    commit(name, "Add the rest\n\nMade by a program.", {
      [`${name}/tutorial.md`]: textOf(name, steps),
      [`${name}/summary.md`]: `# ${name}\n\nA made-up tutorial.\n`,
      ...soundsOf(name, megabytes),
    }),
  ]);
  const index = names.map((name) => `- name: ${name}\n  tip-commit: ${name}\n`).join("");
  stream.push(commit("release-recipes", "List the tutorials", { "index.yaml": index }));
  timeCommand(["git", "init", "-q", "--bare", path]);
  const input = Buffer.concat(stream.flat().map((part) => Buffer.from(part)));
  timeCommand(["git", "-C", path, "-c", "fastimport.unpackLimit=0", "fast-import", "--quiet"], { input });
}
