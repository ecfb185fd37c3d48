import { spawnSync } from "node:child_process";
import { beforeAll, expect, it } from "vitest";
import { checkAll, PROGRAMS } from "../programs.ts";

let found;

beforeAll(async () => {
  const tutorials = PROGRAMS.map(({ name, code }) => [name, { steps: { all: code } }]);
  ({ found } = await checkAll(Object.fromEntries(tutorials)));
}, 600_000);

it.each(PROGRAMS)("judges the program $name", ({ name, errors, warnings, notes }) => {
  const linesOf = (wanted) =>
    [...new Set(found[name].filter(({ severity }) => severity === wanted).map(({ line }) => line))].sort(
      (a, b) => a - b,
    );
  expect({ errors: linesOf("error"), warnings: linesOf("warning"), notes: linesOf("note") }).toEqual({
    errors,
    warnings,
    notes,
  });
});

const hasPython = spawnSync("python3", ["--version"]).status === 0;

it.runIf(hasPython)("marks the lines at which CPython fails", () => {
  const driver = `
import io, json, random, sys, traceback
lines = []
for code, typed in json.load(sys.stdin):
    random.seed(1)
    sys.stdin, sys.stdout = io.StringIO("".join(line + "\\n" for line in typed)), io.StringIO()
    try:
        exec(compile(code, "code.py", "exec"), {})
        lines.append(None)
    except Exception as error:
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "code.py"]
        lines.append(None if isinstance(error, EOFError) else frames[-1].lineno)
json.dump(lines, sys.__stdout__)
`;
  const faulty = PROGRAMS.filter(({ typed }) => typed);
  const input = JSON.stringify(faulty.map(({ code, typed }) => [code, typed]));
  const lines = JSON.parse(spawnSync("python3", ["-c", driver], { input, encoding: "utf8" }).stdout);
  const unconfirmed = faulty.filter(
    ({ errors, notes }, at) => !(errors.length > 0 ? errors : notes).includes(lines[at]),
  );
  expect(unconfirmed.map(({ name }) => name)).toEqual([]);
});
