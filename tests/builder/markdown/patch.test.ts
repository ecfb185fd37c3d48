import fc from "fast-check";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { expect, test } from "vitest";
import { linesOf } from "../../../builder/markdown/hunks.ts";
import { bundleText } from "../../support/bundles.ts";

const codeOf = (lines) => lines.map((line) => `${line}\n`).join("");
const patchBetween = (base, after) => bundleText("{{< commit s >}}", { base, steps: { s: after } });

function rowsOf(node) {
  return selectAll("tbody", node).flatMap((body) =>
    selectAll("tr", body).map((row) => [body.properties.className[0], ...row.children.map(toString)]),
  );
}

/** Follows a patch as a learner would, from what it shows alone. */
function apply(lines, container) {
  const result = [];
  let at = 0;
  for (const [kind, oldNumber, newNumber, text] of rowsOf(container)) {
    if (oldNumber) {
      result.push(...lines.slice(at, oldNumber - 1));
      at = Number(oldNumber);
      expect(lines[at - 1]).toBe(text);
    }
    if (kind !== "diff-del") expect(result.push(text)).toBe(Number(newNumber));
  }
  return [...result, ...lines.slice(at)];
}

test("applying a tutorial's patches in order gives each step's code", async () => {
  const common = fc.constantFrom(
    "",
    "  ",
    "class A:",
    "    @hat",
    "    def f(self):",
    "        x = 1",
    "        x = (2,",
    '"""',
    "</pre><b>&amp;",
    "\tπ = '😀'",
  );
  const line = fc.oneof({ weight: 5, arbitrary: common }, fc.string());
  const edit = fc.tuple(fc.nat(40), fc.nat(3), fc.array(line, { maxLength: 8 }));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(edit, { maxLength: 4 }), { minLength: 1, maxLength: 6 }),
      async (history) => {
        let lines = [];
        const programs = history.map((edits) =>
          codeOf((lines = edits.reduce((now, [at, cut, added]) => now.toSpliced(at, cut, ...added), lines))),
        );
        const text = programs.map((_, index) => `{{< commit s${index} >}}`).join("\n");
        const bundle = await bundleText(text, {
          steps: Object.fromEntries(programs.map((code, index) => [`s${index}`, code])),
        });
        let learner = [];
        const reached = bundle
          .all(".patch-container")
          .map((container) => codeOf((learner = apply(learner, container))));
        expect(reached).toEqual(programs);
        expect(bundle.all(".patch-container").map(({ properties }) => properties.dataCodeAsOfCommit)).toEqual(
          programs,
        );
        for (const body of bundle.all(".diff-add")) {
          expect(linesOf(body.properties.dataAddedText)).toEqual(
            selectAll("td:last-child", body).map(toString),
          );
        }
      },
    ),
  );
});

test("a hunk has three lines of context, and near hunks join", async () => {
  const lines = Array.from({ length: 30 }, (_, index) => `v${index + 1}`);
  const bundle = await patchBetween(codeOf(lines), codeOf(lines.with(4, "a").with(11, "b").toSpliced(24, 1)));
  const ranges = bundle.all("table").map((table) => [rowsOf(table)[0][1], rowsOf(table).at(-1)[1]]);
  expect(ranges).toEqual([
    ["2", "15"],
    ["22", "28"],
  ]);
  expect(bundle.one(".diff-del td.linenum + td.linenum").children).toEqual([]);
});

test("changed words are marked, within their colours", async () => {
  const bundle = await patchBetween(
    "self.go_to_xy(0, -145)\nprint('hi')\n",
    "import random\nself.go_to_xy(left, -145)\nwhile True:\n",
  );
  expect(bundle.texts(".diff-del mark > .tok-number")).toEqual(["0"]);
  expect(bundle.texts("mark")).toEqual(["0", "left"]);
  expect(bundle.texts(".diff-add .tok-keyword")).toEqual(["import", "while"]);
});

test("a new method is shown whole, above one with the same decorator", async () => {
  const method = (name) => `    @hat\n    def ${name}(self):\n        ${name}()\n`;
  const bundle = await patchBetween(
    `class A:\n\n${method("b")}`,
    `class A:\n\n${method("a")}\n${method("b")}`,
  );
  expect(bundle.one(".diff-add").properties.dataAddedText).toBe(`${method("a")}\n`);
});
