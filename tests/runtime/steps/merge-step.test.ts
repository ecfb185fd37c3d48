import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseStructure } from "../../../runtime/per-method/parser.ts";
import { addScript, moveScript } from "../../../runtime/per-method/edits.ts";
import { lessons, program, upTo, versionsOf } from "../../support/lessons.ts";

const course = (texts, options = {}) => lessons(texts.map(program), options);
const offered = (text, price = undefined) => ({ code: program(text), price });

describe("a step is made without asking", () => {
  // prettier-ignore
  test.each([
    ["beside the learner's lines", "a()", "a()|b = 1", "# Mine|a()  # first|own(2)", "# Mine|a()  # first|own(2)|b = 1"],
    ["in a line with their value and comment", "go(0, 100)", "go(x, 100)", "go(0, 55)  # high", "go(x, 55)  # high"],
    ["over their quotes", 'say("a")', 'say("b")', "say( 'a' )", 'say("b")'],
    ["with their indentation", "if a:|>>b()", "if a:|>>b()|>>if c:|>>>>d()", "if a:|  b()", "if a:|  b()|  if c:|    d()"],
    ["in a list with their item", 'C = ["a"]', 'C = ["a", "b"]', 'C = ["a", "mine"]', 'C = ["a", "b", "mine"]'],
    ["after a sprite of their own", "a()", "a()||class Bat(S):|>>x = 1", "a()||class Cat(S):|>>y = [2]", "a()||class Cat(S):|>>y = [2]||class Bat(S):|>>x = 1"],
    ["in a function that they moved", "def f():|>>a()||def g():|>>a()", "def f():|>>a()|>>b = 1||def g():|>>a()", "def g():|>>a()||def f():|>>a()", "def g():|>>a()||def f():|>>a()|>>b = 1"],
    ["finishing half a line", "a()", "a()|self.change_x(3)|b = 1", "a()|self.chan", "a()|self.change_x(3)|b = 1"],
    ["closing an open bracket", "a = 1|b = 2", 'a = 1|S = ["honk"]|b = 2', 'a = 1|S = ["ho|b = 2', 'a = 1|S = ["honk"]|b = 2'],
    ["finishing half a heading", "a()", "a()|@hat|def move():|>>b()", "a()|@hat|def", "a()|@hat|def move():|>>b()"],
    ["mending the indentation", "while a:|>>b()", "while a:|>>b()|>>c = 1", "while a:|>>b()|c = 1", "while a:|>>b()|>>c = 1"],
    ["where they have deleted the old line", "a()|go(1)", "a()|go(speed)", "a()", "a()|go(speed)"],
    ["when it is only a comment", "a()", "# Hello|a()", "a()|own()", "# Hello|a()|own()"],
  ])("%s", (_, before, after, mine, merged) =>
    expect(course([before, after]).offer(1, program(mine))).toEqual(offered(merged)));

  test("in JavaScript", () => {
    const { offer } = course(["function f() {|  a();|}", "function f() {|  a();|  b(1);|}"], {
      syntax: "javascript",
    });
    expect(offer(1, program("own()|function f() {|  a()|}"))).toEqual(
      offered("own()|function f() {|  a()|  b(1);|}"),
    );
  });

  test("with what an untagged commit changed before it", () => {
    const { offer } = course(["", "a = 1", "import x|a = 1", "import x|a = 1|x.go()"], { shown: [1, 3] });
    expect(offer(3, program("a = 1  # mine"), [1])).toEqual(offered("import x|a = 1  # mine|x.go()"));
  });

  test("in the order of the text, though that is not the order of the commits", () => {
    const { offer } = course(["a()", "b = 1|a()", "b = 1|a()|c = [2]"], { shown: [2, 1] });
    expect(offer(2, program("a()"))).toEqual(offered("a()|c = [2]"));
    expect(offer(1, program("a()|c = [2]"), [2])).toEqual(offered("b = 1|a()|c = [2]"));
  });

  test("past an exercise that is left for later, and then that exercise", () => {
    const versions = versionsOf("pearl-diver");
    const { offer } = lessons(versions, { exercises: [5] });
    const { code, price } = offer(6, versions[4], upTo(4));
    expect([price, code.includes("ArrowDown"), code.includes("ArrowRight")]).toEqual([
      undefined,
      true,
      false,
    ]);
    expect(offer(5, code, [...upTo(4), 6])).toEqual({ code: versions[6] });
  });
});

describe("the learner is asked first", () => {
  test("before a line of theirs is replaced, and keeps the rest", () => {
    const { offer } = course(["a()", 'a()|say("Hello")']);
    expect(offer(1, program('own()|a()|say("Yo")'))).toMatchObject(
      offered('own()|a()|say("Hello")', "own-lines"),
    );
  });

  test("before a comment of theirs goes", () => {
    expect(course(["a()|print(1)", "a()"]).offer(1, program("a()|print(1)  # mine"))).toEqual(
      offered("a()", "own-lines"),
    );
  });

  test("before skipped steps are made too", () => {
    const { offer } = course(["", "def f():|>>a()", "def f():|>>a()|>>b = 1"]);
    expect(offer(2, program("own = [1]"))).toEqual(
      offered("own = [1]|def f():|>>a()|>>b = 1", "earlier-steps"),
    );
  });
});

const OWN = "zork = grue(77)";
const indentOf = (line) => /^ */.exec(line)[0];

describe.each(["pearl-diver", "turtle-patterns", "root-artist", "forth-compiler"])("%s", (name) => {
  const versions = versionsOf(name);
  const { offer, states, meaning } = lessons(versions);
  const anyStep = fc.integer({ min: 1, max: versions.length - 1 });

  test("every step in order gives the tutorial's program, around what the learner has added", () => {
    let code = `# Mine\n${OWN}\n${versions[0]}`;
    for (const number of upTo(versions.length - 1)) {
      const made = offer(number, code, upTo(number - 1));
      expect([made.price, meaning(made.code)]).toEqual([undefined, meaning(`${OWN}\n${versions[number]}`)]);
      code = made.code;
    }
    expect(new Set(states(code, upTo(versions.length - 1)))).toEqual(new Set(["done"]));
  });

  test("whatever has become of the code, the step ends up done, and no line of the learner's goes unasked", () => {
    const mishap = fc.tuple(fc.constantFrom("add", "drop", "cut", "indent", "swap"), fc.nat());
    const property = fc.property(
      anyStep,
      fc.nat(2),
      fc.array(mishap, { maxLength: 3 }),
      (number, behind, mishaps) => {
        const from = Math.max(0, number - behind);
        const lines = versions[from].split("\n");
        for (const [kind, place] of mishaps) {
          const at = place % lines.length;
          const line = lines[at];
          const changed = {
            add: [line, indentOf(line) + OWN],
            drop: [""],
            cut: [line.includes(OWN) ? line : line.slice(0, line.length / 2)],
            indent: [`  ${line}`],
            swap: [lines[at + 1] ?? "", line],
          };
          lines.splice(at, kind === "swap" ? 2 : 1, ...changed[kind]);
        }
        const [mine, done] = [lines.join("\n"), upTo(Math.min(from, number - 1))];
        const { code, price } = offer(number, mine, done);
        expect(states(code, [...done, number])[number - 1]).toBe("done");
        if (!price) expect(code.split(OWN).length).toBe(mine.split(OWN).length);
      },
    );
    fc.assert(property, { seed: 11, numRuns: 40 });
  });
});

test("a per-method course is made by actor and hat block, among the learner's own names, order and scripts", () => {
  const versions = versionsOf("firefly-frog");
  const { offer, states } = lessons(versions, { programKind: "per-method" });
  const contentsOf = (code) =>
    parseStructure(code)
      .actors.map(({ actor, appearances, sounds, scripts }) => {
        const theirs = scripts.filter((script) => script.code !== OWN);
        return JSON.stringify([
          actor,
          appearances,
          sounds,
          theirs.map((s) => JSON.stringify([s.event, s.code])).sort(),
        ]);
      })
      .sort();
  let code = `${versions[0]}# Mine\n`;
  for (const number of upTo(versions.length - 1)) {
    const made = offer(number, code, upTo(number - 1));
    expect([made.price, contentsOf(made.code)]).toEqual([undefined, contentsOf(versions[number])]);
    code = made.code;
    for (const { actor, scripts } of parseStructure(code).actors) {
      const last = scripts.at(-1);
      code = last
        ? moveScript(code, { actor, methodName: last.methodName }, -1)
        : addScript(code, actor, { kind: "green-flag" }, OWN);
    }
  }
  expect(code.split(OWN).length - 1).toBeGreaterThan(1);
  expect(new Set(states(code))).toEqual(new Set(["done"]));
});
