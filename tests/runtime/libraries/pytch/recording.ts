import { readdirSync, readFileSync } from "node:fs";

const fixtures = new URL("fixtures/", import.meta.url);

/** red.png is 40 × 40 and blue.png 60 × 20; there are also tall.png, day.png, night.png, pop.wav and drum.wav. */
export const ASSETS = readdirSync(new URL("assets/", fixtures)).map((name) => ({
  name,
  bytes: readFileSync(new URL(`assets/${name}`, fixtures)),
}));

/** A program whose sprite `Red` runs `script` at the green flag. The script's first line is line 7. */
export function redDoes(script, rest = "") {
  const body = script.replace(/^/gm, "        ");
  return `import pytch
class Red(pytch.Sprite):
    Costumes = ["red.png", "blue.png"]
    Sounds = ["pop.wav"]
    @pytch.when_green_flag_clicked
    def go(self):
${body}
${rest}`;
}

const short = (number) => Number(number.toFixed(6));

function describeInstance({ costume, x, y, size, degrees, say }) {
  const extras = [
    size !== 1 && `size ${short(size)}`,
    degrees && `${short(degrees)}°`,
    say && JSON.stringify(say),
  ];
  return `${costume}(${[short(x), short(y), ...extras.filter(Boolean)].join(", ")})`;
}

/** A trace as a line for each frame in which something happened. The stage is given whenever it has changed. */
export function summarise(frames) {
  let previous;
  return frames.flatMap(({ frame, error, draw, watchers, question, sounds, stdout }) => {
    if (error) return `${frame}: ${error.type}${error.line ? ` at line ${error.line}` : ""}`;
    const stage = [
      ...draw.map(describeInstance),
      ...watchers.map(({ label, value }) => `[${label}=${value}]`),
      ...(question === undefined ? [] : [`asks ${JSON.stringify(question)}`]),
    ].join(" ");
    const changes = [
      stage !== previous && (stage || "empty"),
      sounds && `plays ${sounds}`,
      stdout && `prints ${JSON.stringify(stdout)}`,
    ].filter(Boolean);
    previous = stage;
    return changes.length > 0 ? `${frame}: ${changes.join(" ")}` : [];
  });
}

/** Each case in fixtures/recordings is `### NAME SCRIPT`, a program, `---`, and what the reference VM did. */
export const RECORDINGS = readdirSync(new URL("recordings/", fixtures)).flatMap((file) =>
  readFileSync(new URL(`recordings/${file}`, fixtures), "utf8")
    .split(/^### /m)
    .slice(1)
    .map((text) => {
      const [, name, script, code, recorded] = /^(\S+) (.*)\n([^]*)^---\n([^]*)/m.exec(text);
      return { name, script: JSON.parse(script), code, recorded: recorded.trim().split("\n") };
    }),
);
