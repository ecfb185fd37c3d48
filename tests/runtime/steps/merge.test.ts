import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mergeCode, resolveConflicts } from "../../../runtime/steps/merge/merge-code.ts";

/** "|" ends a line and ">" is one level of indentation. */
const code = (text) => (text ? `${text.replaceAll("|", "\n").replaceAll(">", "    ")}\n` : "");
const merge = (base, ours, theirs, options = {}) => mergeCode(code(base), code(ours), code(theirs), options);

describe("merges without help, whichever side made which change", () => {
  // prettier-ignore
  test.each([
    ["neighbouring lines", "a = 1|b = 2", "a = 5|b = 2", "a = 1|b = 6", "a = 5|b = 6"],
    ["a line added below a changed one", "a = 1", "a = 5", "a = 1|b = 2", "a = 5|b = 2"],
    ["lines added around a rewritten one", "a = 1", "go()", "b = 2|a = 1|c = 3", "b = 2|go()|c = 3"],
    ["a removed neighbour", "a = 1|b = 2", "a = 5|b = 2", "a = 1", "a = 5"],
    ["overlapping removals", "a|b|c|d", "a|d", "a|b", "a"],
    ["different words", "go(1, 2)", "go(5, 2)", "go(1, 6)", "go(5, 6)"],
    ["a changed and an added argument", "go(1)", "go(5)", "go(1, 2)", "go(5, 2)"],
    ["a renamed variable that gains an index", "say(a)", "say(b)", "say(self.a[0])", "say(self.b[0])"],
    ["a changed and an added costume", 'C = ["a.png"]', 'C = ["x.png"]', 'C = ["a.png", "b.png"]', 'C = ["x.png", "b.png"]'],
    ["a changed line that is re-indented", "def f():|>go(1)", "def f():|>go(2)", "def f():|>while 1:|>>go(1)", "def f():|>while 1:|>>go(2)"],
    ["a rewritten line that is re-indented", "x|go(1)", "x|a = b|c = d", "x|if y:|>go(1)", "x|if y:|>a = b|>c = d"],
    ["a removed line that is re-indented", "a|b", "a", "if y:|>a|>b", "if y:|>a"],
    ["a line added inside a re-indented block", "a|b", "a|new|b", "if y:|>a|>b", "if y:|>a|>new|>b"],
    ["a line added where a loop starts", "def f():|>a", "def f():|>new|>a", "def f():|>while 1:|>>a", "def f():|>new|>while 1:|>>a"],
    ["one block inside another", "a|b|c", "a|if y:|>b|c", "while 1:|>a|>b|>c", "while 1:|>a|>if y:|>>b|>c"],
    ["the same block made twice", "a|b", "if y:|>a|>b|c", "if y:|>a|>b", "if y:|>a|>b|c"],
    ["another width of indentation", "def f():|>a", "def f():|  a", "def f():|>if y:|>>a|>b", "def f():|  if y:|    a|  b"],
    ["tabs", "def f():|>a", "def f():|\ta", "def f():|>a|>if y:|>>b", "def f():|\ta|\tif y:|\t\tb"],
    ["the end of a method and a new method", "def f():|>a", "def f():|>a|>b", "def f():|>a||def g():|>c", "def f():|>a|>b||def g():|>c"],
    ["part of the other's addition", "a", "a|b()", "a|b()|c()", "a|b()|c()"],
    ["a new method that starts like the changed one", "x||@flag|def f():|>a", "x||@click|def f():|>a", "x||@flag|def g():|>b||@flag|def f():|>a", "x||@flag|def g():|>b||@click|def f():|>a"],
    ["a new method that ends like the changed one", "def f():|>go(1)", "def f():|>go(2)", "def f():|>go(1)||def g():|>go(1)", "def f():|>go(2)||def g():|>go(1)"],
  ])("%s", (_, base, ours, theirs, merged) => {
    expect(merge(base, ours, theirs)).toEqual({ code: code(merged), conflicts: [] });
    expect(merge(base, theirs, ours)).toEqual({ code: code(merged), conflicts: [] });
  });
});

describe("conflicts", () => {
  // prettier-ignore
  test.each([
    ["the same word", "a = 1", "a = 2", "a = 3"],
    ["a sign and its number", "a = 3", "a = -3", "a = 5"],
    ["the parts of a number", "a = 1.5", "a = 2.5", "a = 1.7"],
    ["a changed line that is removed", "x|a = 1", "x|a = 2", "x"],
    ["a line added inside a removed block", "x|def f():|>a|>b", "x", "x|def f():|>a|>new|>b"],
    ["a line added at the end of a removed block", "if x:|>y|def f():|>a", "if x:|>y", "if x:|>y|def f():|>a|>new"],
    ["a line added at the end of a replaced block", "x|for a in b:|>c", "x|go()", "x|for a in b:|>c|>new"],
    ["two blocks around the same line", "a", "if x:|>a", "while y:|>a"],
    ["two methods of one name", "x", "x|def f():|>a", "x|def f():|>b"],
    ["two tries at one line", "x", "x|self.sett_size(3)", "x|self.set_size(3)"],
  ])("%s", (_, base, ours, theirs) => {
    expect(merge(base, ours, theirs).conflicts).toHaveLength(1);
    expect(merge(base, theirs, ours).conflicts).toHaveLength(1);
  });

  test("carry both sides, and the rest is still merged", () => {
    const merged = merge("a = 1|b = 1", "a = 1|b = 2", "top|a = 9|b = 3");
    expect(merged).toEqual({
      code: code("top|a = 9|b = 2"),
      conflicts: [{ line: 3, base: ["b = 1"], ours: ["b = 2"], theirs: ["b = 3"] }],
    });
    expect(resolveConflicts(merged, ({ theirs }) => theirs)).toBe(code("top|a = 9|b = 3"));
  });
});

test("unrelated lines added at one place are both kept, ours first", () => {
  expect(merge("x", "x|import math", "x|import random").code).toBe(code("x|import math|import random"));
  expect(merge("x", "x|go_x(1)", "x|go_y(1)", { keepAlike: true }).code).toBe(code("x|go_x(1)|go_y(1)"));
});

test("sameLine keeps our spelling until they change the line", () => {
  const plain = (line) => line.replaceAll("'", '"').replaceAll(" ", "");
  const options = { sameLine: (a, b) => plain(a) === plain(b) };
  const merged = merge(
    'a = "x"|b = "y"|c = "z"',
    "a='x'|b='y'|c='z'|d='w'",
    'a = "x"|b = 2|d = "w"',
    options,
  );
  expect(merged.conflicts).toEqual([]);
  expect(merged.code).toBe(code("a='x'|b = 2|d='w'"));
});

test("a missing final newline is no change to the last line", () => {
  expect(mergeCode("a = 1", "a = 2", "a = 1\nb\n")).toEqual({ code: "a = 2\nb\n", conflicts: [] });
});

describe("properties", () => {
  const runs = { numRuns: 400 };
  const anyLine = fc.constantFrom(
    ..."|a|b = 1|b = 2|>a|>>go(1, 2)|>go(1, 3)|if a:|>if b:|@flag|\tc| ".split("|"),
  );
  const anyCode = fc.array(anyLine, { maxLength: 10 }).map((lines) => code(lines.join("|")));
  const words = (text) => text.match(/\w+/g) ?? [];

  test("changes to different lines, words and indentation all arrive", () => {
    const side = fc.constantFrom("ours", "theirs", "neither");
    const plan = fc.array(fc.record({ first: side, second: side, indent: side, addAfter: side }), {
      maxLength: 12,
    });
    fc.assert(
      fc.property(plan, (lines) => {
        const version = (...sides) =>
          lines
            .map(({ first, second, indent, addAfter }, n) => {
              const has = (who) => sides.includes(who);
              const line = `thing${n}.call${n}(key${n}, ${has(first) ? "new" : "old"}, ${has(second) ? 2 : 1})\n`;
              const margin = has(indent) ? "    " : "";
              return margin + line + (has(addAfter) ? `${margin}added${n}\n` : "");
            })
            .join("");
        const merged = mergeCode(version(), version("ours"), version("theirs"));
        expect(merged).toEqual({ code: version("ours", "theirs"), conflicts: [] });
      }),
      runs,
    );
  });

  test("an edit far from all others changes nothing else", () => {
    const top = (n) => `top = ${n}\nfence_one\nfence_two\n`;
    fc.assert(
      fc.property(anyCode, anyCode, (before, after) => {
        const expected = { code: top(2) + after, conflicts: [] };
        expect(mergeCode(top(1) + before, top(2) + before, top(1) + after)).toEqual(expected);
        expect(mergeCode(top(1) + before, top(1) + after, top(2) + before)).toEqual(expected);
      }),
      runs,
    );
  });

  test("no word is invented, a new one is never lost, and conflicts say where they are", () => {
    fc.assert(
      fc.property(anyCode, anyCode, anyCode, (base, ours, theirs) => {
        const merged = mergeCode(base, ours, theirs);
        const shown = words(resolveConflicts(merged, (conflict) => [...conflict.ours, ...conflict.theirs]));
        const offered = words(ours + theirs);
        expect(shown.filter((word) => !offered.includes(word))).toEqual([]);
        expect(offered.filter((word) => !words(base).includes(word) && !shown.includes(word))).toEqual([]);
        for (const { line, ours: lines } of merged.conflicts) {
          expect(merged.code.split("\n").slice(line - 1, line - 1 + lines.length)).toEqual(lines);
        }
      }),
      runs,
    );
  });

  test("a long program that is wholly re-indented still merges", () => {
    const lines = Array.from({ length: 3000 }, (_, n) => `value${n} = ${n}`);
    const wrap = (body) => code(["if ready:", ...body.map((line) => `>${line}`)].join("|"));
    const changed = lines.with(1500, "value1500 = 0");
    const merged = mergeCode(code(lines.join("|")), code(changed.join("|")), wrap(lines));
    expect(merged).toEqual({ code: wrap(changed), conflicts: [] });
  });
});
