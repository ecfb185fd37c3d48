import { describe, expect, test } from "vitest";
import { explainError } from "../../../runtime/diagnostics/explain.ts";
import { lintPython } from "../../../runtime/diagnostics/lint.ts";
import { spliced } from "../../../runtime/per-method/splices.ts";
import { headless } from "../../support/engines.ts";
import { CLOUD, CORRECT, FLAG, kite, RISE, script, SILENT, UP } from "./silent-mistakes.ts";

const lint = (program) => lintPython(program, { engine: "pyodide" });
const places = (program) => lint(program).map(({ code, line }) => `${line} ${code}`);

describe.each(Object.entries(SILENT))("%s", (code, spellings) => {
  test.each(spellings.map((spelling) => [spelling].flat()))("%j", (...[marked, fixed]) => {
    const program = marked.replace("▸", "");
    const problems = lint(program);
    expect(problems).toMatchObject([{ code, severity: "warning", from: marked.indexOf("▸") }]);
    expect(problems[0].fix && spliced(program, ...problems[0].fix)).toBe(fixed);
    if (fixed) expect(lint(fixed)).toEqual([]);
    expect(problems[0].message).not.toMatch(/\{\w+\}|undefined|``/);
    expect(places(`\ufeff${program.replaceAll("\n", "\r\n")}`)).toEqual(places(program));
  });
});

test.each(CORRECT)("no message for %j", (program) => {
  expect(places(program)).toEqual([]);
});

test("a message that is spelt in two ways is marked at both ends", () => {
  expect(places(script('pytch.broadcast("Gust")', `@pytch.when_I_receive("gust")\n${RISE}`))).toEqual([
    "6 message-not-received",
    "7 message-not-sent",
  ]);
});

const skulpt = headless("skulpt");

test.each([
  ["nested-sprite", script("self.touching(Cloud)", CLOUD)],
  ["nested-script", script(`self.rise()\n${UP}${RISE}`)],
  ["nested-method", script(`self.rise()\n${RISE}`)],
  ["method-outside-class", script("self.rise()", "", RISE)],
  ["self-outside-method", kite("self.show()\n")],
  ...["self.touching(Cloud)", "Cloud.the_original()", "pytch.create_clone_of(Cloud)"].map((line) => [
    "missing-base",
    script(line, "", "class Cloud:\n    Costumes = []\n"),
  ]),
  ["hat-without-at", kite(`pytch.when_green_flag_clicked()\n${RISE}`)],
  ["hat-without-at", kite(`when_green_flag_clicked\n${RISE}`)],
  ["not-a-hat", kite(`@pytch.key_pressed("a")\n${RISE}`)],
  ["defined-twice", script("self.rise()", `${RISE}def rise(self, by): pass\n`)],
  ["assignment-to-function", script("self.set_size = 2\nself.set_size(1)")],
  ["assignment-to-function", script("self.change_x += 2")],
  ["assignment-to-function", 'print = "a"\nprint("b")'],
  ["variable-hides-method", script("self.rise = 2\nself.rise()", RISE)],
  ["method-hides-pytch", kite(`${FLAG}def hide(self):\n    self.hide()\n`)],
  ["method-hides-pytch", kite(`${FLAG}def say(self):\n    self.say("Hi")\n`)],
  ["number-compared-with-text", 'n = int("1")\nif n > "0": input()'],
  ["division-by-zero", script("self.size2 = 1 / 0", CLOUD)],
  ["unknown-name", script("print(zebra)", CLOUD)],
])("a run that fails is explained by %s: %j", async (code, program) => {
  const { error } = await skulpt.play(program, { script: { frames: 2 } });
  const explanation = explainError(error, program);
  expect(explanation.code, JSON.stringify(error)).toBe(code);
  // The editor has only the line that was blamed, and must say the same as the error card.
  expect(explainError({ ...error, line: explanation.line }, program)).toEqual(explanation);
});
