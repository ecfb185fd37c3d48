import { found, replace, spanning, type Finding } from "../../python-source/parser/finding.ts";
import { actorsIn, isAssetList, isHat, usesPytch } from "../reading/actors.ts";
import type { Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { attributeReadsIn, nameOf } from "../reading/scopes.ts";
import { textOf } from "../reading/token-runs.ts";

/** `def Kite():` with costumes below it. */
export function isDefForClass(statement: Statement, program: ParsedProgram): boolean {
  const { reading, parent, body } = statement;
  const isCandidate = reading.head === "def" && !parent && /^\p{Lu}/u.test(nameOf(statement));
  return isCandidate && usesPytch(program) && body.some(isAssetList);
}

/** Whether a sprite is built on this class, which then only lends it scripts and costumes. */
function isLent(name: string, program: ParsedProgram): boolean {
  return [...actorsIn(program).keys()].some(({ reading }) => reading.names.some(({ text }) => text === name));
}

/** A class with scripts or costumes that Pytch will not take for a sprite or a stage. */
export function* missingBase(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { reading, body, first, last } = statement;
  if (!reading.defined || !usesPytch(program) || actorsIn(program).has(statement)) return;
  if (reading.head !== "class" && !isDefForClass(statement, program)) return;
  const name = nameOf(statement);
  const isBare = /^(\((object|pytch(\.\w+)?|self)?\))?:$/.test(textOf(reading.tokens.slice(2)));
  const signs = body.filter((line) => isHat(line) || isAssetList(line));
  if (!isBare || signs.length === 0 || isLent(name, program)) return;
  // A class without scripts may be just a place to keep a list that others read.
  if (signs.every((line) => !isHat(line) && attributeReadsIn(program).has(line.first.text))) return;
  const said = signs.map((line) => textOf(line.reading.tokens)).join("\n");
  const isSprite = /^Costumes|when_this_sprite|as_a_clone/m.test(said);
  const isStage = !isSprite && (/^Backdrops|when_stage/m.test(said) || /stage|backg|backd/i.test(name));
  const wanted = `class ${name}(pytch.${isStage ? "Stage" : "Sprite"}):`;
  const span = spanning(first, last);
  yield found("missing-base", span, { name, wanted }, [replace(span, wanted)]);
}
