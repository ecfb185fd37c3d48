import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { INSTRUMENTS } from "../../../../runtime/contracts/drawing-messages.ts";
import { LIBRARY_MODULES as modules } from "../../../../runtime/libraries/modules.ts";
import listed from "../../../../runtime/libraries/public-names.json";
import { artist } from "../../../support/drawing.ts";

const { attempt, draw } = artist("skulpt");
const namesOf = (module) => listed[module].split(" ");
const codeIn = (text) => [...text.matchAll(/`(\w+)(?:\(.*?\))?`/g)].map(([, name]) => name);
const rowsOf = (text) =>
  text
    .split("\n")
    .filter((line) => line.startsWith("| "))
    .slice(2);

function section(page, heading) {
  const text = readFileSync(new URL(`../../../../docs/${page}.md`, import.meta.url), "utf8");
  return text.split(`\n## ${heading}\n`)[1].split("\n## ")[0];
}

test.each(["turtle", "gturtle", "gpanel", "rootRobot"])(
  "the table has just what %s refuses, and why",
  async (module) => {
    const { stdout } = await draw(`import ${module} as module
for name in ${JSON.stringify(namesOf(module))}:
    if getattr(getattr(module, name), "__name__", "") == "refuse":
        try: getattr(module, name)()
        except NotImplementedError as error: print(error)`);
    const documented = rowsOf(section("drawing", "Not offered")).flatMap((row) => {
      const [, owner, names, why] = row.split(/\s*\|\s*/);
      return owner === `\`${module}\``
        ? codeIn(names).map((name) => `${name} is not offered in Stepbook: ${why}`)
        : [];
    });
    expect(stdout.split("\n").filter(Boolean).sort()).toEqual(documented.sort());
  },
);

test("the modules that are refused, and the instruments, are those listed", async () => {
  const documented = codeIn(section("drawing", "Not offered").split("Importing")[1]);
  expect(
    Object.keys(modules).filter((name) => modules[name] === modules.fitter && !name.includes(".")),
  ).toEqual(documented);
  expect((await attempt("import gpanel, paho.mqtt.client")).error.message).toMatch(/paho.* is not offered/);
  const instruments = /instruments are (.*?), all/s.exec(section("drawing", "In gturtle and gpanel"))[1];
  expect(instruments.split(/,\s|\sand\s/)).toEqual(INSTRUMENTS);
});

test.each([
  ["gturtle", "gturtle"],
  ["gpanel", "gpanel"],
  ["In gturtle and gpanel", "gturtle"],
  ["In gturtle and gpanel", "gpanel"],
])("every name under “%s” is in %s", (heading, module) => {
  const names = codeIn(rowsOf(section("drawing", heading)).join());
  expect(names.length).toBeGreaterThan(20);
  expect(namesOf(module)).toEqual(expect.arrayContaining(names));
});

test("the robot's functions are those listed", () => {
  expect(codeIn(rowsOf(section("root-robot", "Functions")).join()).sort()).toEqual(namesOf("rootRobot"));
});
