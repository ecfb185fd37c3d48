import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { builtIn } from "../../support/engines.ts";
import { runnerPage } from "../../support/runner-page.ts";

describe("Pyodide in a browser that cannot suspend WebAssembly", () => {
  let site;
  beforeAll(async () => {
    site = await runnerPage([builtIn("pyodide")]);
    const script = join(site.folder, "engines/pyodide/worker.js");
    writeFileSync(
      script,
      `delete WebAssembly.Suspending; delete WebAssembly.promising;${readFileSync(script)}`,
    );
    await site.use(builtIn("pyodide"));
  });

  it("takes one path through a program, however often it is replayed", async () => {
    const { stdout, error } = await site.play(
      `
import os, random, time
class Thing: pass
things = [Thing() for _ in range(20)]
facts = repr([random.random(), time.time(), time.perf_counter(), os.urandom(4), [things.index(t) for t in set(things)]])
print(facts)
log = open("log.txt", "a")
for _ in range(3):
    try:
        log.write(input())
        log.flush()
    except BaseException:
        print("caught")
    finally:
        print("once")
print(facts)
print(open("log.txt").read())`,
      { input: ["a", "b", "c"] },
    );
    const [facts, ...rest] = stdout.split("\n");
    expect([error, rest]).toEqual([undefined, ["once", "once", "once", facts, "abc", ""]]);
  });

  it("sleeps for as long as it is asked to", async () => {
    const code =
      "import time\nstart = time.time()\nfor _ in range(60): time.sleep(0.005)\nprint(time.time() - start > 0.25)";
    expect((await site.play(code)).stdout).toBe("True\n");
  });

  it("does not repeat a console entry's effect on the names", async () => {
    await site.play("items = []");
    const { stdout } = await site.play("", {
      entry: "items += [0]; items += [input()]; items",
      input: ["x"],
    });
    expect(stdout).toBe("[0, 'x']\n");
  });

  it("hears keys in an animation that never waits for them", async () => {
    const code = `
from gturtle import *
makeTurtle()
print("go")
while not kbhit():
    forward(2)
    delay(5)
print(getKey())`;
    const playing = site.play(code);
    await site.printed("go");
    const input = { kind: "keyDown", key: "a", modifiers: 0 };
    await site.page.evaluate((message) => window.runner.send(message), { type: "drawing-input", input });
    expect(await playing).toMatchObject({ status: "finished", stdout: "go\na\n" });
  });

  it("stops while it waits", async () => {
    const waiting = site.play("input('Name? ')");
    await site.printed("Name?");
    await site.stop();
    expect((await waiting).status).toBe("stopped");
  });
});
