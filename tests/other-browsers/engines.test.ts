import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { BUILT_IN_ENGINES } from "../../runtime/contracts/engines.ts";
import { builtIn } from "../support/engines.ts";
import { programsReachingOut } from "../support/reaching-out.ts";
import { serveRunner } from "../support/runner-page.ts";
import { openBrowser, OTHER_BROWSERS } from "../support/webdriver.ts";

const RECURSION = "def f():\n    return f() + 1\ntry:\n    f()\nexcept RecursionError:\n    print('caught')";

describe.each(OTHER_BROWSERS)("in %s", (name) => {
  let site, tab;
  beforeAll(async () => {
    site = await serveRunner(BUILT_IN_ENGINES);
    tab = await openBrowser(name);
    await tab.goto(site.url);
  });
  afterAll(() => tab?.close());
  const use = (engine) => tab.evaluate((info) => window.useEngine(info), builtIn(engine));
  const play = (code, options = {}) => tab.evaluate((...args) => window.play(...args), code, options);

  it.each(["javascript", "pyodide", "skulpt"])("%s has no page, storage or network", async (engine) => {
    await use(engine);
    const program = programsReachingOut({ url: `${site.url}page.js?canary` })[engine];
    expect(await play(program)).toMatchObject({ status: "finished", stdout: "none\n" });
    expect(site.server.requests.filter(({ path }) => path.includes("canary"))).toEqual([]);
  });

  it.each(["pyodide", "skulpt"])("%s reads input, catches recursion, and stops", async (engine) => {
    await use(engine);
    expect((await play("print(input() + input())", { input: ["a", "b"] })).stdout).toBe("ab\n");
    expect((await play(RECURSION)).stdout).toBe("caught\n");
    const stopped = await tab.evaluate(() => {
      setTimeout(() => window.runner.stop(), 500);
      return window.play("while True: pass");
    });
    expect(stopped.status).toBe("stopped");
  });

  it.each([
    ["javascript", "\nnull.x", { type: "TypeError", line: 2 }],
    ["javascript", "\nsetTimeout(() => missing());", { type: "ReferenceError", line: 2 }],
    ["javascript", "\nqueueMicrotask(() => missing());", { type: "ReferenceError", line: 2 }],
    ["wat", '(module\n(func (export "main") unreachable))', { type: "RuntimeError", line: 2 }],
  ])("%s places the error in %j", async (engine, code, error) => {
    await use(engine);
    expect((await play(code)).error).toMatchObject(error);
  });

  it("never gives a line of the engine's for one of the program's", async () => {
    await use("javascript");
    const { error } = await play("readText('missing.txt')");
    expect([error.message, error.line ?? 1]).toEqual(['The project has no file called "missing.txt".', 1]);
  });
});
