import { expect, test } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { scratchFolder } from "../../support/scratch.ts";

const BROKEN = 'x = "é"\nif x = 1:\n    pass\n';
const cwd = scratchFolder({
  "broken.py": Buffer.from(`\ufeff${BROKEN.replaceAll("\n", "\r\n")}`, "utf16le"),
  "doubtful.py": "import json\nx = 1\nx == 2\n",
  "code.JS": "let x = 1;",
  "picture.py": Buffer.from([137, 80, 78, 71, 0, 0, 0, 13]),
  "course/code.py": `${BROKEN}y = 2x\n`,
  "course/stepbook.config.json": JSON.stringify({
    language: "de",
    messages: { "assignment-in-condition": "Nimm {wanted}!" },
  }),
});

test("--json gives each problem's five fields, and an error makes the status 1", async () => {
  const { status, stdout } = await stepbook(["lint", "broken.py", "--json", "--lang", "FR"], { cwd });
  expect(JSON.parse(stdout)).toEqual([
    {
      severity: "error",
      code: "assignment-in-condition",
      line: 2,
      column: 6,
      message: expect.stringContaining("Pour comparer"),
    },
  ]);
  expect(status).toBe(1);
});

test("warnings alone leave the status 0, and the engine decides what is lacking", async () => {
  const { status, stdout } = await stepbook(["lint", "doubtful.py", "--engine", "pyodide"], { cwd });
  expect(stdout).toMatch(/^doubtful\.py:3:3 warning: .* \[comparison-for-assignment\]\n$/);
  expect(status).toBe(0);
});

test("the config gives the language and its own wording", async () => {
  const { stdout } = await stepbook(["lint", "code.py"], { cwd: `${cwd}/course` });
  expect(stdout).toContain("code.py:2:6 error: Nimm ==!");
  expect(stdout).toContain("Zum Multiplizieren");
});

test.each([
  ["absent.py", "there is no such file"],
  ["course", "this is a folder"],
  ["code.JS", "this is a javascript file"],
  ["picture.py", "this is not a text file"],
])("%s is refused plainly", async (file, message) => {
  const { status, stdout, stderr } = await stepbook(["lint", file, "--json"], { cwd });
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain(`${file} error: ${message}`);
});
