import { expect, test } from "vitest";
import { mayDraw } from "../../../runtime/libraries/drawing/may-draw.ts";
import { LIBRARY_MODULES, PUBLIC_MODULES } from "../../../runtime/libraries/modules.ts";
import { headless } from "../../support/engines.ts";

const skulpt = headless("skulpt");

test("every way to import any of the modules brings them, and other programs go without", () => {
  const forms = [
    "import M",
    "from M import *",
    "import math, M as m",
    "if 1: x = 1; import \\\r\n M",
    "__import__(\n'M')",
  ];
  const programs = Object.keys(LIBRARY_MODULES).flatMap((name) =>
    forms.map((form) => form.replace("M", name)),
  );
  expect(programs.filter((code) => !mayDraw(code))).toEqual([]);
  expect(mayDraw('import pytch\nweather = "turtle.png"', "from exercise import *")).toBe(false);
});

test("the modules' public names are listed as they are (renew the list with `vitest -u`)", async () => {
  const names = {};
  for (const module of Object.keys(PUBLIC_MODULES)) {
    const program = `import ${module} as m
names = getattr(m, "__all__", None) or [name for name in dir(m) if name[0] != "_"]
print(" ".join(sorted(set(names))))`;
    names[module] = (await skulpt.play(program, { script: { frames: 1 } })).stdout.trim();
    expect(names[module], module).not.toBe("");
  }
  for (const module of ["turtle", "gturtle", "gpanel", "rootRobot"])
    expect(names[module]).toMatch(/\b(forward|circle)\b/);
  await expect(`${JSON.stringify(names, null, 2)}\n`).toMatchFileSnapshot(
    "../../../runtime/libraries/public-names.json",
  );
});
