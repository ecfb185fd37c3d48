import { describe, expect, it } from "vitest";
import { timeCounted } from "../../../builder/headless/engine-clock.ts";
import { customEngine, headless } from "../../support/engines.ts";

/** Runs its program as plain JavaScript, with all that an engine's script is given. */
const BARE = `
  const print = (text) => postMessage({ type: "stdout", text });
  onmessage = async ({ data }) => {
    if (data.type === "init") postMessage({ type: "ready" });
    if (data.type !== "run") return;
    await eval("(async () => {" + data.program.code + "})()");
    postMessage({ type: "exit", status: "finished" });
  };`;

describe("an engine under Node", () => {
  const engine = headless(customEngine(BARE, { reusable: true }));

  it("has timers, text codecs and a clock", async () => {
    const { stdout } = await engine.play(`
      clearTimeout(setTimeout(() => print("cancelled"), 1));
      await new Promise((resolve) => setTimeout(resolve, 5));
      print(new TextDecoder().decode(new TextEncoder().encode("größe")) + (performance.now() > 0));`);
    expect(stdout).toBe("größetrue");
  });

  it("holds no object of the outer realm", async () => {
    const { stdout } = await engine.play(`
      const caught = async (act) => { try { await act(); } catch (thrown) { return thrown; } };
      const objects = [
        data, data.program.files, globalThis, ...Object.values(globalThis), performance.now,
        new TextEncoder().encodeInto("a", new Uint8Array(1)),
        await caught(() => import("node:fs")),
        await caught(() => Promise.resolve("import('node:fs')").then(eval)),
        await caught(() => new TextDecoder("nonsense").decode(new Uint8Array(1))),
        await caught(() => new TextDecoder().decode({})),
        await caught(() => postMessage({ type: "frame", uncopyable() {} })),
        await caught(function deep() { performance.now(); deep(); }),
      ];
      print(JSON.stringify([objects.findIndex((each) => !(each instanceof Object)), typeof process, typeof fetch]));`);
    expect(JSON.parse(stdout)).toEqual([-1, "undefined", "undefined"]);
  });

  it("ends an endless loop at the limit, keeps what it printed, and runs the next program", async () => {
    const result = await engine.play(`print("before"); for (;;);`, { timeoutSeconds: 1.5 });
    expect(result).toMatchObject({ stdout: "before", error: { type: "Timeout" } });
    expect(result.error.message).toBe("The program was still running after 1.5 seconds, so it was stopped.");
    expect((await engine.play(`print("next")`)).stdout).toBe("next");
  });

  it("outlives a list so long that V8 aborts", async () => {
    const { error } = await engine.play(`"x".repeat(2 ** 28).split("");`);
    expect(error.type).toBe("MemoryError");
  });

  it("loses nothing of a flood up to the cap, and says when it is reached", async () => {
    const { stdout } = await engine.play(`for (let i = 0; i < 60000; i++) print(i + " ");`);
    expect(stdout).toBe(Array.from({ length: 60000 }, (_, i) => `${i} `).join(""));
    const capped = await engine.play(`for (let i = 0; i < 20; i++) print("x".repeat(1e6));`);
    expect(capped.stdout).toHaveLength(16_000_000);
    expect(capped.messages).toEqual([{ type: "output-capped", limit: 16_000_000 }]);
  });
});

it.each([
  ["this is not JavaScript", /^The custom engine failed: SyntaxError/],
  ["", /does not set onmessage/],
  ["onmessage = async () => { throw new Error('broken'); }", /failed: Error: broken$/],
])("reports the faulty engine script %j", async (source, message) => {
  const { error } = await headless(customEngine(source)).play("");
  expect(error).toEqual({ type: "EngineError", message: expect.stringMatching(message) });
});

it.for([
  ["computes alone", { computing: 1000, waiting: 0 }, 1000],
  ["computes on several threads", { computing: 2500, waiting: 0 }, 1000],
  ["sleeps", { computing: 0, waiting: 1000 }, 1000],
  ["shares its processor with other programs", { computing: 100, waiting: 100 }, 200],
  ["gets no processor at all", { computing: 0, waiting: 0 }, 50],
])("a second in which an engine %s counts as much as it was given", ([, taken, counted]) => {
  expect(timeCounted({ elapsed: 0, computing: 0, waiting: 0 }, { elapsed: 1000, ...taken })).toBe(counted);
});
