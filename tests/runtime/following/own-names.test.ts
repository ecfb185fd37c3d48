import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lessons, program, upTo, versionsOf } from "../../support/lessons.ts";

const course = (texts, options = {}) => lessons(texts.map(program), options);
const renamed = (code, names) =>
  code.replace(/"[^"\n]*"|#.*|\w+/g, (word) => (Object.hasOwn(names, word) ? names[word] : word));

const CAT = 'class Cat(pytch.Sprite):|>>Costumes = ["cat.png"]';
const FLAG = ">>@pytch.when_green_flag_clicked";
const DOG = `class Dog(pytch.Sprite):|>>Costumes = ["dog.png"]|${FLAG}|>>def wander(self):|>>>>self.go_to_xy(1, 2)|>>>>while True:|>>>>>>self.change_x(7)`;
const RUN = `${FLAG}|>>def run(self):|>>>>self.go_to_xy(0, 0)|>>>>while True:|>>>>>>self.change_x(3)`;
const tom = (text) => text.replaceAll("Cat", "Tom");

describe("the last step is made in the learner's names, and then seen as done", () => {
  // prettier-ignore
  test.each([
    ["a variable", "score = 0", "score = 0|print(score)", "points = 0", "points = 0|print(points)"],
    ["a field of an f-string", "n = 1", 'n = 1|print(f"n is {n}")', "k = 1", 'k = 1|print(f"n is {k}")'],
    ["a function and its parameter", "def area(side):|>>return side * side", "def area(side):|>>return side * side|print(area(side=2))", "def size(s):|>>return s * s", "def size(s):|>>return s * s|print(size(s=2))"],
    ["one name in two scopes", "def f(n):|>>a(n)|def g(n):|>>b(n)", "def f(n):|>>a(n)|>>c(n)|def g(n):|>>b(n)|>>d(n)", "def f(x):|>>a(x)|def g(y):|>>b(y)", "def f(x):|>>a(x)|>>c(x)|def g(y):|>>b(y)|>>d(y)"],
    ["two names that changed places", "a = 1|b = 2", "a = 1|b = 2|print(a - b)", "b = 1|a = 2", "b = 1|a = 2|print(b - a)"],
    ["a sprite", CAT, `${CAT}|print(Cat.the_original())`, tom(CAT), tom(`${CAT}|print(Cat.the_original())`)],
    ["an attribute that a string names", `${CAT}|>>def go(self):|>>>>self.score = 0`, `${CAT}|>>def go(self):|>>>>self.score = 0|>>>>pytch.show_variable(self, "score")`, `${CAT}|>>def go(self):|>>>>self.pts = 0`, `${CAT}|>>def go(self):|>>>>self.pts = 0|>>>>pytch.show_variable(self, "pts")`],
    ["a message", 'pytch.broadcast("go")', 'pytch.broadcast("go")|pytch.broadcast_and_wait("go")', 'pytch.broadcast("run")', 'pytch.broadcast("run")|pytch.broadcast_and_wait("run")'],
    ["a new name that they use already", "a = 1", "a = 1|b = [2]|print(a, b)", "b = 1", "b = 1|b2 = [2]|print(b, b2)"],
    ["not a library's name that is spelt alike", "speed = 3", "speed = 3|t.speed(speed)", "pace = 3", "pace = 3|t.speed(pace)"],
    ["beside a sprite of their own that is more like the step", CAT, `${CAT}|${RUN}`, tom(`${DOG}|${CAT}`), tom(`${DOG}|${CAT}|${RUN}`)],
  ])("%s", (_, before, after, mine, expected) => {
    const { offer, states } = course(["", before, after]);
    const { code, price } = offer(2, program(mine), [1]);
    expect({ code, price }).toEqual({ code: program(expected) });
    expect(states(program(mine), [1])).toEqual(["done", "to-do"]);
    expect(states(code, [1])).toEqual(["done", "done"]);
  });

  test("in JavaScript", () => {
    const start = "function add(n) {|  return n + 1;|}|let total = 0;";
    const { offer } = course(["", start, `${start}|total = add(total);`], { syntax: "javascript" });
    const own = (text) => renamed(program(text), { add: "more", n: "k", total: "sum" });
    expect(offer(2, own(start), [1]).code).toBe(own(`${start}|total = add(total);`));
  });

  test("between sprites that differ in one value and have each other's names", () => {
    const box = (name, x) => `class ${name}(S):|>>def go(self):|>>>>self.show()|>>>>self.set_x(${x})`;
    const { offer } = course(["", `${box("A", 1)}|${box("B", 2)}`, `${box("A", 1)}|${box("B", 2)}|go(A)`]);
    const mine = `${box("B", 1)}|${box("A", 2)}`;
    expect(offer(2, program(mine), [1]).code).toBe(program(`${mine}|go(B)`));
  });
});

test("a name that is mistyped in one place is a slip, and not a name of their own", () => {
  const { states } = course(["", "score = 0|print(score)"]);
  expect(states(program("score = 0|print(scroe)"))).toEqual(["started"]);
  expect(states(program("scroe = 0|print(score)"))).toEqual(["started"]);
});

test("the wrong one of their variables does not do a step", () => {
  const { states } = course(["", "a = 1|b = 2", "a = 1|b = 2|print(a)"]);
  expect(states(program("x = 1|y = 2|print(y)"), [1])).toEqual(["done", "started"]);
});

test("every step of an example course is followed, whichever names are changed", () => {
  const versions = versionsOf("pearl-diver");
  const { offer, states, meaning } = lessons(versions);
  const given = (code) =>
    [...code.matchAll(/(?:class |def |self\.(?=\w+ = ))(\w+)/g)].map(([, name]) => name);
  const count = (code, name) => given(code).filter((each) => each === name).length;
  const chosen = fc.array(fc.boolean(), { minLength: 20, maxLength: 20 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: versions.length - 1 }), chosen, (step, isChanged) => {
      const [before, after] = [versions[step - 1], versions[step]];
      const names = given(before)
        .filter((name, index) => isChanged[index] && !after.includes(`"${name}"`))
        .filter((name) => !given(after).includes(name) || count(before, name) === count(after, name));
      const own = (code) => renamed(code, Object.fromEntries(names.map((name) => [name, `${name}_of_mine`])));
      const { code, price } = offer(step, own(before), upTo(step - 1));
      expect([meaning(code), price]).toEqual([meaning(own(after)), undefined]);
      expect(states(own(after), upTo(step - 1))[step - 1]).toBe("done");
    }),
    { seed: 13, numRuns: 60 },
  );
});
