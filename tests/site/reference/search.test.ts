import { expect, test } from "vitest";
import { entriesIn, modulesFor, searchIn } from "../../../site/reference/listing.ts";
import { HELP } from "./programs.ts";

const found = (code, query) =>
  searchIn(entriesIn(modulesFor(code).map((name) => HELP[name])))(query).map(({ entry }) => entry.name);

test("the modules follow the program's imports", () => {
  const code = "import random, os\nfrom turtle import *\n# import math\nprint('import time')";
  expect(modulesFor(code)).toEqual(["turtle", "random", "builtins"]);
});

test.each([
  ["turtle", "pen up", "penup"],
  ["turtle", "fd", "forward"],
  ["turtle", "foward", "forward"],
  ["turtle", "how do I draw a circle", "circle"],
  ["turtle", "background", "bgcolor"],
  ["gturtle", "set_pen_color", "setPenColor"],
  ["pytch", "CHANGE x", "change_x"],
  ["pytch", "go to front layer", "go_to_front_layer"],
  ["pytch", "forever", "while_True_"],
  ["random", "dice", "randint"],
])("in %s, %j finds %s first", (module, query, name) => {
  expect(found(`import ${module}`, query)[0]).toBe(name);
});

test.each(["zzzz", "(((", "42", "penup"])("%j finds nothing in a program with no imports", (query) => {
  expect(found("", query)).toEqual([]);
});
