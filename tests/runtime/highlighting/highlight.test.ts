import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/python";
import { expect, test } from "vitest";
import { highlighterFor } from "../../../runtime/highlighting/highlight.ts";

const PYTHON = `import pytch
@pytch.when_key_pressed("a")
def go(self, by=[1,
                 2.5]):  # why
    """One

    and two."""
    try:
        if by == "#":
            return f"{by}!"
        elif not by: pass
        else:  # otherwise
            self.x += 1
    except (KeyError, ValueError) as error:
        raise
    finally:
        print(None, True)

class Cat(pytch.Sprite):
    pass`;

test("Python gets the colours of the whole program, though it is parsed statement by statement", async () => {
  const expected = [[]];
  const add = (text, classes) => classes && expected.at(-1).push({ text, classes });
  highlightCode(PYTHON, parser.parse(PYTHON), classHighlighter, add, () => expected.push([]));
  const code = (await highlighterFor("python"))(PYTHON);
  const lines = expected.map((_, index) => code.line(index));
  expect(lines.map((tokens) => tokens.filter(({ classes }) => classes))).toEqual(expected);
  expect(lines.map((tokens) => tokens.map(({ text }) => text).join("")).join("\n")).toBe(PYTHON);
});

test.each([
  ["javascript", "/*\nconst */ const a", ["tok-comment", "", "tok-keyword"]],
  ["wat", "(module\nfunc ;; f\n)", ["tok-keyword", "", "tok-comment"]],
  ["plain", "a\nif b", [""]],
])("%s has its own grammar", async (syntax, source, classes) => {
  const tokens = (await highlighterFor(syntax))(source).line(1);
  expect(tokens.slice(0, 3).map((token) => token.classes)).toEqual(classes);
});
