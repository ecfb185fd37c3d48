import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { logicalLines } from "../../../runtime/python-source/logical-lines.ts";
import { bracketBalance, isOpenString, scan } from "../../../runtime/python-source/scanner.ts";

const textsOf = (pieces, wanted) => pieces.filter(({ kind }) => kind === wanted).map(({ text }) => text);

describe("scan", () => {
  // The strings and comments are those that CPython's tokenize gives.
  it.each([
    [`a = "#(" # it's`, [`"#("`], ["# it's"]],
    [`rb'\\'' + f"{x}"`, [`rb'\\''`, `f"{x}"`], []],
    [`1 if"a"else''`, [`"a"`, `''`], []],
    [`"""a\\"""\n# b"""#c`, [`"""a\\"""\n# b"""`], ["#c"]],
    [`"a\\\r\nb" # c\r\n`, [`"a\\\r\nb"`], ["# c"]],
    [`"\\\\" # a\u2028"b"`, [`"\\\\"`], [`# a\u2028"b"`]],
  ])("finds the strings and comments in %j", (code, strings, comments) => {
    expect(textsOf(scan(code), "string")).toEqual(strings);
    expect(textsOf(scan(code), "comment")).toEqual(comments);
  });

  it.each([`"`, `'''`])("ends a string that %s leaves open with its line", (quote) => {
    const code = `say(${quote}hi)\r\nwait(1)`;
    expect(scan(code).find(isOpenString).text).toBe(`${quote}hi)`);
    expect(bracketBalance(code)).toBe(1);
    expect(textsOf(scan(code, { skipOpenQuotes: true }), "close")).toEqual([")", ")"]);
  });

  it("covers any text with pieces, none of them empty", () => {
    const unit = fc.constantFrom(...`"'#\\([)] \n\rfa`, `"""`);
    const property = fc.property(fc.string({ unit, maxLength: 30 }), fc.boolean(), (code, skipOpenQuotes) => {
      const texts = scan(code, { skipOpenQuotes }).map(({ from, to }) => code.slice(from, to));
      expect(texts.join("")).toBe(code);
      expect(texts).not.toContain("");
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("logicalLines", () => {
  it.each(["\n", "\r\n"])("joins the lines around a backslash and %j", (end) => {
    const lines = logicalLines(`a = 1 + \\${end}  2${end}b = 3`);
    expect(lines.map(({ text }) => text.trim())).toEqual([`a = 1 + \\${end}  2`, "b = 3"]);
  });
});
