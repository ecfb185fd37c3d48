import { expect, it } from "vitest";
import { formatValue } from "../../../runtime/engines/javascript/format-value.ts";
import { headless } from "../../support/engines.ts";

const { play } = headless("javascript");

it("prints, reads input and files, and waits for its timers", async () => {
  const result = await play(
    `let left = 2;
    const timer = setInterval(async () => {
      if (left-- === 0) return clearInterval(timer);
      console.log(left);
    }, 1);
    setTimeout(async () => console.error(await input(), await prompt(), readText("a.txt")), 1);`,
    { input: ["größe"], files: [{ name: "a.txt", bytes: Buffer.from("\ufefftext") }] },
  );
  expect(result).toMatchObject({ status: "finished", stdout: "1\n0\n", stderr: "größe null text\n" });
});

it("repeats a seeded run, and keeps nothing of the one before", async () => {
  const code = "console.log(typeof kept, Math.random()); kept = 1;";
  const first = await play(code, { seed: 3 });
  expect(first.stdout).toMatch(/^undefined 0\.\d+\n$/);
  expect((await play(code, { seed: 3 })).stdout).toBe(first.stdout);
});

it.each([
  ["let a = 1;\nlet b = ;\n", { type: "SyntaxError", line: 2, column: 9 }],
  ["\n\nsetTimeout(() => missing());", { type: "ReferenceError", line: 3 }],
  [
    "async function f() {\n  throw new RangeError('no');\n}\nf();",
    { type: "RangeError", message: "no", line: 2 },
  ],
  ["function f() { f(); }\nf();", { type: "RangeError", line: 1 }],
  ["throw { code: 1 };", { type: "Uncaught", message: "{ code: 1 }" }],
])("places the error in %j", async (code, error) => expect((await play(code)).error).toMatchObject(error));

it("shows values much as a browser's console does", () => {
  class Point {
    x = 1n;
  }
  const loop = { list: ["a", null], "two words": new Map([[1, new Set([2])]]), point: new Point() };
  loop.self = loop;
  expect(formatValue(loop)).toBe(
    '{ list: ["a", null], "two words": Map { 1 => Set { 2 } }, point: Point { x: 1n }, self: [Circular] }',
  );
  expect(formatValue(new Uint8Array(102))).toMatch(/^Uint8Array \[0, .*, … 2 more\]$/);
});
