import { expect, test } from "vitest";
import { PUBLIC_MODULES } from "../../../runtime/libraries/modules.ts";
import { headless } from "../../support/engines.ts";

const skulpt = headless("skulpt");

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
