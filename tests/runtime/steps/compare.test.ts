import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lessons, program, upTo, versionsOf } from "../../support/lessons.ts";

function verdict(before, after, mine, options = {}) {
  const [{ state, fault }] = lessons([before, after].map(program), options).stepProgress(program(mine));
  return fault ? `${state}: ${fault.kind} ${fault.line}` : state;
}

describe("a step is done", () => {
  // prettier-ignore
  test.each([
    ["with other quotes", "", `say("it's")`, `say('it\\'s')`],
    ["with other spacing and comments", "", "go(1, 2)", "# Off we go||go( 1,2 )  # far"],
    ["with spare brackets and commas", "", "if a and b:|>>x = [1, 2]", "if (a and (b)):|  x = [|1,|2,|]"],
    ["with a number or an f-string spelt otherwise", "", 'wait(0.5, f"{a + 1} b")', "wait(.50, f'{a+1} b')"],
    ["on one line", "", "if a:|>>b()|>>c()|else:|>>d()", "if a: b(); c()|else: d()"],
    ["among lines of the learner's own", "a()", "a()|b()|c()", "mine = 1|a()|b()|own(2)|c()"],
    ["with more items in a list", 'C = ["a"]', 'C = ["a", "b"]', 'C = ["mine", "a", "b", "too"]'],
    ["with another value in the part of a line that it leaves alone", "go(0, 100)", "go(x, 100)", "go(x, 55)"],
    ["with methods in another order", "class A:|>>def f(s):|>>>>a()|>>def g(s):|>>>>b()", "class A:|>>def f(s):|>>>>a()|>>>>c()|>>def g(s):|>>>>b()", "class A:|>>def g(s):|>>>>b()|>>def f(s):|>>>>a()|>>>>c()"],
    ["with imports in another order", "import a", "import a|import b", "import b|import a"],
    ["inside a block of the learner's own", "def f():|>>a()", "def f():|>>a()|>>b()", "def f():|>>if mine:|>>>>a()|>>>>b()"],
    ["while another line is half typed", "a()", "a()|b()", 'say("hel|a()|b()'],
    ["below thousands of open brackets", "", "b = 1", `${"(|".repeat(2000)}def f():|>>x = ${"(".repeat(4000)}${")".repeat(4000)}|b = 1`],
    ["in a long program", "a()|".repeat(300) + "z()", "a()|".repeat(300) + "b = 1|z()", "own|" + "a()|".repeat(300) + "b = 1|z()|own"],
    ["in TigerJython's dialect", "fd(1)", "repeat 4:|>>fd(1)", "repeat  4 :|  fd(1)"],
  ])("%s", (_, before, after, mine) => expect(verdict(before, after, mine)).toBe("done"));
});

describe("a step that is not done points at the first line that differs", () => {
  // prettier-ignore
  test.each([
    ["not begun", "a()|c()", "a()|b = 1|c()", "a()|c()", "to-do: missing 1"],
    ["a line left out", "a()", "a()|b = 1|for c in d:|>>e()", "|a()|b = 1", "started: missing 3"],
    ["another value", "a()", "a()|go(3)", "a()||go(-3)", "started: different 3"],
    ["a float for an int", "", "range(3)", "range(3.0)", "started: different 1"],
    ["spacing inside a string", "", 'say("a b")', 'say("ab")', "started: different 1"],
    ["brackets that matter", "", "x = (a + b) * c", "x = a + b * c", "started: different 1"],
    ["a slip in the part of a line that was to stay", "print(a)", "print(a[0])", "pirnt(a[0])", "started: different 1"],
    ["half a line", "", "self.change_x(3)", "self.chan", "started: unfinished 1"],
    ["a missing colon", "", "while True:|>>a()", "while True|>>a()", "started: unfinished 1"],
    ["a misspelt method", "", "def move_left():|>>a()", "def move_lfet():|>>a()", "started: different 1"],
    ["the wrong block", "while a:|>>b()", "while a:|>>b()|>>c = 1", "while a:|>>b()|c = 1", "started: indented 3"],
    ["stray spaces", "if a:|>>b()", "if a:|>>c = 1|>>b()", "if a:|>>  c = 1|>>b()", "started: indented 2"],
    ["out of its function", "def f():|>>a()", "def f():|>>a()|>>b = 1", "def f():|>>a()||b = 1", "started: indented 4"],
    ["lines not yet indented", "a()", "while b:|>>a()", "a()", "to-do: missing 0"],
    ["a decorator not yet changed", "@a|def f():|>>b()", '@on("x")|def f():|>>b()', "@a|def f():|>>b()", "to-do: unchanged 1"],
    ["the wrong order", "a()|b()", "a()|c = 1|b()", "a()|b()|c = 1", "started: misplaced 3"],
    ["a call above its function", "def f():|>>a()", "def f():|>>a()|f()", "f()|def f():|>>a()", "started: misplaced 1"],
    ["the same line in another function", "def f():|>>a()|def g():|>>b()", "def f():|>>a()|def g():|>>b()|>>c = 1", "def f():|>>a()|>>c = 1|def g():|>>b()", "to-do: missing 5"],
    ["the old line beside the new", "x = 1", "x = 2", "x = 1|x = 2", "started: leftover 1"],
    ["a later line of a long list", "q = [|1,|]", 'q = [|1,|"two",|"three",|]', 'q = [|1,|"two",|"tree",|]', "started: different 4"],
  ])("%s", (_, before, after, mine, expected) => expect(verdict(before, after, mine)).toBe(expected));
});

describe("among other steps", () => {
  const course = (texts, options = {}) => lessons(texts.map(program), options);

  test("a step stays done when later ones reword, indent, rename and remove its lines", () => {
    const texts = ["", "def f():|>>go(1)|>>look(north)", "def f():|>>go(2)|>>look(north)"];
    texts.push("def f():|>>while a:|>>>>go(2)|>>look(north)", "def g():|>>while a:|>>>>go(2)|>>look(north)");
    texts.push("def g():|>>while a:|>>>>stop = 1|>>look(north)");
    texts.forEach((text, count) =>
      expect(course(texts).states(program(text))).toEqual(
        upTo(5).map((n) => (n <= count ? "done" : "to-do")),
      ),
    );
  });

  test("a step that undoes another is not done by doing nothing", () => {
    const { states } = course(["a()", "a()|print(1)", "a()", "a()|b = 2"]);
    expect(states(program("a()"))).toEqual(["to-do", "to-do", "to-do"]);
    expect(states(program("a()"), [1])).toEqual(["done", "done", "to-do"]);
    expect(states(program("a()|b = 2"))).toEqual(["done", "done", "done"]);
  });

  test("a skipped step is not done, and nor is one that was undone", () => {
    const { states } = course(["", "a = 1", "a = 1|go()"]);
    expect(states(program("go()"))).toEqual(["to-do", "done"]);
    expect(states(program("a = 1"), [1, 2])).toEqual(["done", "to-do"]);
  });

  test("a value that is changed after the step was done is the learner's own, but a broken line is not", () => {
    const { states } = course(["", "go(1, 2)"]);
    expect([states("go(5, 2)\n"), states("go(5, 2)\n", [1]), states("go(5 2)\n", [1])].flat()).toEqual([
      "started",
      "own",
      "started",
    ]);
  });

  test("a line in the making is taken for the first step that it could belong to, and spoils no earlier one", () => {
    expect(course(["", "self.hide()", "self.hide()|self.show()"]).states("self.\n")).toEqual([
      "started",
      "to-do",
    ]);
    expect(course(["", "go(1)", "go(speed)"]).states("go(spe)\n", [1])).toEqual(["done", "started"]);
  });

  test("a step of comments alone is done by like words, or by going on", () => {
    const { states } = course(["a()", "# Use the arrow keys!|a()", "# Use the arrow keys!|a()|b = 1"]);
    expect(states(program("# Mine|a()"))).toEqual(["to-do", "to-do"]);
    expect(states(program("#use arrow keys|a()"))).toEqual(["done", "to-do"]);
    expect(states(program("a()|b = 1"))).toEqual(["done", "done"]);
  });

  test("a step of layout alone is done once the learner has come that far and laid the lines out", () => {
    const { states } = course(["", "q = [1, 2]", "q = [|>>1, 2|]"]);
    expect(["", "q = [1, 2]|own()", "q = [|>>1, 2|]|own()"].map((text) => states(program(text))[1])).toEqual([
      "to-do",
      "to-do",
      "done",
    ]);
  });

  test("what an untagged commit changes is asked of nobody", () => {
    const { states } = course(["", "a = 1", "a = 2|hidden()", "a = 2|hidden()|b = [3]"], { shown: [1, 3] });
    expect(states(program("a = 1|b = [3]"))).toEqual(["done", "done"]);
    expect(states(program("a = 2|hidden()"))).toEqual(["done", "to-do"]);
  });

  test("steps may be shown out of order, or twice", () => {
    const { states } = course(["", "a = 1", "a = 2", "a = 2|go()"], { shown: [3, 2, 1, 2] });
    expect(states(program("a = 1"))).toEqual(["to-do", "to-do", "done", "to-do"]);
    expect(states(program("a = 2"))).toEqual(["to-do", "done", "done", "done"]);
  });
});

describe("other languages", () => {
  const before = "function f(a) {|  if (a) {|    b();|  } else {|    c();|  }|}";
  const after = before.replace("c();", 'c();|    say("hi");');
  // prettier-ignore
  test.each([
    ["javascript", before, after, "// Mine|function f(a){ if(a){b()}else{ c(); /* now */ say('hi') } }", "done"],
    ["javascript", before, after, after.replace("hi", "ho"), "started: different 6"],
    ["javascript", before, after, before.replace("c();|  }", 'c();|  }|  say("hi");'), "started: indented 7"],
    ["javascript", before, after, before.replace("b();", 'b();|    say("hi");'), "started: misplaced 4"],
    ["wat", "(module|)", "(module|  (memory 1)|)", "(module ;; mine|( memory   1 ) (; a page ;)|)", "done"],
    ["wat", "(module|)", "(module|  (memory 1)|)", "(module|  (memory 2)|)", "started: different 2"],
    ["plain", "up", "up|left 3", "up||  left   3", "done"],
  ])("%s %#", (syntax, old, now, mine, expected) => expect(verdict(old, now, mine, { syntax })).toBe(expected));
});

describe("per-method programs are compared by actor and hat block", () => {
  const script = (name, body, hat = "when_green_flag_clicked") =>
    `|>>@pytch.${hat}|>>def ${name}(self):|>>>>${body}`;
  const cat = (...scripts) => program(`class Cat(pytch.Sprite):|>>Costumes = []${scripts.join("")}`);
  const walk = script("walk", "self.glide(1)");
  const { states } = lessons(
    [cat(), cat(walk), cat(walk, script("talk", "pass")), cat(walk, script("talk", "self.say(purr)"))],
    { programKind: "per-method" },
  );

  test("whatever the scripts' names and order", () => {
    const mine = script("script_02", "self.glide(1)");
    expect(states(cat(mine))).toEqual(["done", "to-do", "to-do"]);
    expect(states(cat(script("script_01", "pass"), mine))).toEqual(["done", "done", "to-do"]);
    expect(states(cat(script("walk", "self.say(purr)"), mine))).toEqual(["done", "done", "done"]);
  });

  test("a script of the learner's own is not taken for the tutorial's, but one under the wrong hat is noticed", () => {
    expect(states(cat(walk, script("script_01", "self.spin(9)")))).toEqual(["done", "to-do", "to-do"]);
    expect(states(cat(script("script_01", "self.glide(1)", "when_this_sprite_clicked")))[0]).toBe("started");
  });
});

describe.each([
  ["pearl-diver", "flat"],
  ["turtle-patterns", "flat"],
  ["forth-compiler", "flat"],
  ["firefly-frog", "per-method"],
])("%s", (name, programKind) => {
  const versions = versionsOf(name);
  const { states } = lessons(versions, { programKind });
  const doneUpTo = (last) => upTo(versions.length - 1).map((number) => (number <= last ? "done" : "to-do"));

  test("each version has just the steps up to it done", () => {
    versions.forEach((code, last) => expect(states(code, upTo(last))).toEqual(doneUpTo(last)));
  });

  test("comments, blank lines and the learner's own functions change nothing", () => {
    const places = fc.array(fc.nat(), { maxLength: 6 });
    const property = fc.property(fc.nat(versions.length - 1), places, (last, numbers) => {
      const lines = versions[last].split("\n");
      for (const at of numbers.map((number) => number % lines.length))
        if (lines[at].endsWith(":")) lines[at] += "  # why: 'mine'\n";
      const code = `${lines.join("\n")}\n\ndef zork(grue):\n    return grue ** 77\n`;
      expect(states(code, upTo(last))).toEqual(doneUpTo(last));
    });
    fc.assert(property, { seed: 4, numRuns: 25 });
  });
});
