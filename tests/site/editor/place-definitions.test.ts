import { insertNewlineAndIndent } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { indentOnInput, indentUnit } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { placeDefinitions } from "../../../site/editor/place-definitions.ts";

/** The text after typing `keys` at the `|` in `start`, or at its end. */
function typed(start, keys) {
  let state = EditorState.create({
    doc: start.replace("|", ""),
    selection: { anchor: start.includes("|") ? start.indexOf("|") : start.length },
    extensions: [pythonLanguage, indentUnit.of("    "), indentOnInput(), placeDefinitions],
  });
  for (const key of keys) {
    if (key === "\n") insertNewlineAndIndent({ state, dispatch: (change) => (state = change.state) });
    else state = state.update(state.replaceSelection(key), { userEvent: "input.type" }).state;
  }
  return state.doc.toString().replace(/ +$/gm, "");
}

const KITE = "class Kite(pytch.Sprite):\n    def go(self):\n        while True:\n            self.show()";

test.each([
  `import pytch

class Kite(pytch.Sprite):
    Costumes = ["red.png"]

    @pytch.when_green_flag_clicked
    def start(self):
        while True:
            self.change_y(1)

    @pytch.when_key_pressed("a")
    @pytch.when_key_pressed("b")
    def rise(self):
        self.lift()
    def lift(self):
        self.show()
    Sounds = []

class Sky(pytch.Stage):
    Backdrops = []
class Cloud(pytch.Sprite):
    pass`,
  "def square():\n    for i in range(4):\n        forward(9)\n\ndef star():\n    pass\nif __name__ == 'a':\n    star()",
  "def outer():\n    def inner():\n        pass",
  "class A:\n    class B:\n        pass",
])("a program typed without any indentation gets the right one: %j", (program) => {
  expect(typed("", program.replace(/^ +/gm, ""))).toBe(program);
});

test("a hat or a method typed at the margin goes into the class above, and a function stays out", () => {
  expect(typed(`${KITE}\n`, "@pytch.when_x\ndef f")).toBe(`${KITE}\n    @pytch.when_x\n    def f`);
  expect(typed(`${KITE}\n`, "def f(self")).toBe(`${KITE}\n    def f(self`);
  expect(typed(`${KITE}\n`, "def f(n")).toBe(`${KITE}\ndef f(n`);
});

test("a script typed between two others lines up with them", () => {
  const rest = "\n    def rest(self): pass";
  expect(typed(`${KITE}|${rest}`, "\n@pytch.when_x")).toBe(`${KITE}\n    @pytch.when_x${rest}`);
});

test("a line stays where it is in the middle of a block, in a long string, and once it has been placed", () => {
  const rest = "\n            self.hide()";
  expect(typed(`${KITE}|${rest}`, "\ndef f")).toBe(`${KITE}\n            def f${rest}`);
  expect(typed(`${KITE}\n    """\n    |\n    """`, "class A")).toBe(`${KITE}\n    """\n    class A\n    """`);
  expect(typed(`${KITE}\n    class A`, "B:")).toBe(`${KITE}\n    class AB:`);
});
