import { expect, test } from "vitest";
import { lineOfPytchImport } from "../../../runtime/python-source/pytch-import.ts";

test.each([
  ["import math\r\nimport pytch", 2],
  ["import math, pytch as p", 1],
  ["x = 1; import pytch", 1],
  ["try:\n    from pytch import Sprite", 2],
  ["# x = 1; import pytch", 0],
  ["import math  # , pytch", 0],
  ["import pytchy", 0],
  ['print("first; import pytch")', 0],
  ['"""\nimport pytch\n"""\nimport pytch', 4],
  ["\ufeff# A game\rimport pytch", 2],
  ["from games import pytch", 0],
])("%j imports pytch at line %i", (code, line) => expect(lineOfPytchImport(code)).toBe(line));
