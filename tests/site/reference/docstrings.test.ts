import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPythonFile, withoutExamples } from "../../../scripts/docstrings/python-file.js";
import { scratchFolder } from "../../support/scratch.ts";

test("examples are taken out of docstrings, and out of no other string", () => {
  const other = 'text = """a\n\n>>> b"""\n';
  const source = `def f():\n    """Say "hi"\n\n    Scratch: looks say\n    >>> f()\n    """\n${other}`;
  expect(withoutExamples(source)).toBe(`def f():\n    """Say "hi" """\n${other}`);
});

test("a badly written example stops the build, with its file and line", () => {
  const path = join(
    scratchFolder({ "m.py": '\ndef f():\n    """F\n\n    >>> f()\n    g()\n    """\n' }),
    "m.py",
  );
  expect(() => readPythonFile(path)).toThrow(`${path}:3: "g()" is in an example`);
});

test.each(["skulpt/worker.js", "skulpt/drawing.js", "pyodide/worker.js"])("%s holds no example", (file) => {
  const script = readFileSync(new URL(`../../../dist/engines/${file}`, import.meta.url), "utf8");
  expect(script.match(/Topic motion|Scratch: motion|>>> (self|turtle)\./g)).toBeNull();
});
