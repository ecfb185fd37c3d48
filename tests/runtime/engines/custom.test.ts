import { expect, it } from "vitest";
import { ECHO } from "../../support/echo-engine.ts";
import { customEngine, headless } from "../../support/engines.ts";

const { play, compile } = headless(customEngine(ECHO.script));

it("runs and compiles the tiny language of the docs", async () => {
  expect((await play(ECHO.program, { input: ["Ada"] })).stdout).toBe(
    "What is your name? Hello, Ada!\nHello, Ada!\n",
  );
  expect((await compile(ECHO.program)).text).toContain('  say("Hello, " + names["name"] + "!");');
  expect((await play("say hi\nrepeat 2")).error).toMatchObject({
    message: "This repeat has no end.",
    line: 2,
  });
});
