import { indentUnit } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { pythonIndentation } from "../../../site/editor/indentation.ts";
import { straightQuotes } from "../../../site/editor/straight-quotes.ts";

const stateOf = (doc) => EditorState.create({ doc, extensions: [straightQuotes, pythonIndentation] });

/** The code after `insert` goes in at its `|`, or else at its end. */
function paste(code, insert, userEvent = "input.paste") {
  const from = `${code}|`.indexOf("|");
  const edit = { changes: { from, insert }, selection: { anchor: from + insert.length }, userEvent };
  return stateOf(code.replace("|", "")).update(edit).newDoc.toString();
}

const LOOP = "for n in a:\n    if n:\n        b()\n";
const TABBED = "for n in a:\n\tif n:\n\t\tb()\n";

test.each([
  ["a tab among spaces", LOOP, "\tc()", `${LOOP}    c()`],
  ["a tab after the editor's own indentation", `${LOOP}    `, "\tc()", `${LOOP}        c()`],
  ["spaces and a tab", LOOP, "  \tc()", `${LOOP}    c()`],
  ["no-break spaces", LOOP, "\u00a0 \u00a0\tc(1,\u00a02)\u200b", `${LOOP}    c(1, 2)`],
  ["tabs into an empty editor", "", TABBED, LOOP],
  ["tabs among tabs", TABBED, "\tc()", `${TABBED}\tc()`],
  ["spaces among tabs", TABBED, "    c()", `${LOOP}    c()`],
  ["tabs in strings", "", 'if a:\n\tb = "\t", """\n\tc\n"""', 'if a:\n    b = "\t", """\n\tc\n"""'],
  ["tabs into a string", 'a = """\n|\n"""', "\tb\u00a0“c”", 'a = """\n\tb\u00a0“c”\n"""'],
])("pasting %s gives what it shows", (_, code, pasted, expected) => {
  expect(paste(code, pasted)).toBe(expected);
});

test("a program that arrives with tabs keeps them, and one that mixes them is shown and kept as Python reads it", () => {
  expect([stateOf(TABBED).tabSize, stateOf(TABBED).facet(indentUnit)]).toEqual([4, "\t"]);
  expect(stateOf(`${LOOP}\tc()`).tabSize).toBe(8);
  expect(paste(`${LOOP}\tc()\n`, "d", "input.type")).toBe(`${LOOP}        c()\nd`);
});

test("opening a long string does not touch the tabs in the strings below it", () => {
  const below = '\na = """\n\tb\n"""';
  expect(paste(`""|${below}`, '"', "input.type")).toBe(`"""${below}`);
});

test.each([
  ["print(“She said “hi””)", 'print("She said “hi”")'],
  ["print(“a”, “b” + ‘c’)", `print("a", "b" + 'c')`],
  ["a = ‘it’s the dogs’ bowl’", "a = 'it’s the dogs’ bowl'"],
  ["a = “# it's”  # “b”", `a = "# it's"  # “b”`],
  ["a = „Er sagt „ja“, oder?“", 'a = "Er sagt „ja“, oder?"'],
  ["a = »ja«, ‚nein‘", `a = "ja", 'nein'`],
  ["a = «\u00a0Ça va\u202f?\u00a0»", 'a = "Ça va\u202f?"'],
  ['print("a”)\nprint(“b")', 'print("a")\nprint("b")'],
  ["a = f“{b[‘c’]} ‘d’ {{‘e’}}”", `a = f"{b['c']} ‘d’ {{‘e’}}"`],
  ["“““One “two”\nit’s”””", '"""One “two”\nit’s"""'],
  ['a = "She said “hi”"', 'a = "She said “hi”"'],
])("pasting %j gives %j", (pasted, expected) => {
  expect(paste("", pasted)).toBe(expected);
});

test("pasting leaves the code around it alone", () => {
  expect(paste("a = “b”\nc = '|'", "it’s")).toBe("a = “b”\nc = 'it’s'");
});
