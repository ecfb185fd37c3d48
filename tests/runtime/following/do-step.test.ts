import { expect, test } from "vitest";
import { lessons, program } from "../../support/lessons.ts";

const course = (texts, options = {}) => lessons(texts.map(program), options);
const TURTLE = "from gturtle import *";

// prettier-ignore
test.each([
  ["an empty block beside their own loop", `${TURTLE}|fd(9)|rt(90)`, `${TURTLE}|repeat 4:|>>fd(9)|>>rt(90)`, `${TURTLE}|for side in range(4):|>>fd(9)|>>rt(90)`],
  ["a variable that they deleted", "size = 1|a()", "size = 1|a()|go(size)", "a()"],
  ["a module that they do not import", "import random|a()", "import random|a()|random.random()", "a()"],
  ["a function of a module that they do not import", "from turtle import *|print(1)", "from turtle import *|print(1)|forward(9)", "print(1)"],
])("Do this step does not bring in %s without asking", (_, before, after, mine) => {
  const { code, price } = course(["", before, after]).offer(2, program(mine), [1]);
  // Either it asks, or it makes the author's program, which has nothing missing.
  expect(price !== undefined || code === program(after)).toBe(true);
});

test("a step that is broken on purpose is made without asking", () => {
  expect(course(["a = 1", "a = 1|print(b)"]).offer(1, program("a = 1"))).toEqual({
    code: program("a = 1|print(b)"),
  });
  expect(course(["a = 1", "a = 1|if a"]).offer(1, program("a = 1"))).toEqual({ code: program("a = 1|if a") });
});

test("a mistake that the learner has elsewhere does not make it ask", () => {
  expect(course(["a = 1", "a = 1|print(a)"]).offer(1, program("oops(k)|a = 1"))).toEqual({
    code: program("oops(k)|a = 1|print(a)"),
  });
});
