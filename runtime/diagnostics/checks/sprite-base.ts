import { found, replace, spanning, type Finding } from "../../python-source/parser/finding.ts";
import { actorsIn, isAssetList, isHat, usesPytch } from "../reading/actors.ts";
import type { Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { attributeReadsIn, nameOf } from "../reading/scopes.ts";
import { textOf } from "../reading/token-runs.ts";
import { bindingsIn } from "../reading/variables.ts";
import { membersOf } from "../vocabulary/modules.ts";

/** `def Kite():` with costumes below it. */
export function isDefForClass(statement: Statement, program: ParsedProgram): boolean {
  const { reading, parent, body } = statement;
  const isCandidate = reading.head === "def" && !parent && /^\p{Lu}/u.test(nameOf(statement));
  return isCandidate && usesPytch(program) && body.some(isAssetList);
}

/** Whether a sprite is built on this class, which then only lends it scripts and costumes. */
function isLent(name: string, program: ParsedProgram): boolean {
  const lent = new Set<string>();
  for (const statement of program.statements.toReversed()) {
    if (actorsIn(program).has(statement) || lent.has(nameOf(statement)))
      for (const { text } of statement.reading.names) lent.add(text);
  }
  return lent.has(name);
}

/** Whether what is between a class's brackets is known not to make it a sprite. */
function isBare({ reading }: Statement, program: ParsedProgram): boolean {
  const bases = textOf(reading.tokens.slice(3, -2));
  if (/^(object|self|pytch(\.\w+(\(\))?)?)?$/.test(bases)) return true;
  const own = bindingsIn(program).get(bases);
  if (own)
    return own.every(
      ({ statement }) => statement.reading.head === "class" && statement.reading.names.length === 0,
    );
  // `Pytch.Sprite` gets its advice as a misspelt name.
  return /^["']?(pytch_?)?(sprite|stage)["']?$/i.test(bases);
}

/** Whether a method uses one of the commands that only a sprite has, and the class does not define. */
function movesLikeSprite(statement: Statement, program: ParsedProgram): boolean {
  const { tokens } = statement.reading;
  const name = tokens[0]?.text === "self" && tokens[3]?.text === "(" ? (tokens[2]?.text ?? "") : "";
  const isCommand =
    name.includes("_") && membersOf("Sprite").includes(name) && !bindingsIn(program).has(`.${name}`);
  return isCommand || statement.body.some((line) => movesLikeSprite(line, program));
}

/** A class with scripts or costumes that Pytch will not take for a sprite or a stage. */
export function* missingBase(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { reading, body, first, last } = statement;
  if (!reading.defined || !usesPytch(program) || actorsIn(program).has(statement)) return;
  if (reading.head !== "class" && !isDefForClass(statement, program)) return;
  const name = nameOf(statement);
  const signs = body.filter((line) => isHat(line) || isAssetList(line) || movesLikeSprite(line, program));
  if (signs.length === 0 || !isBare(statement, program) || isLent(name, program)) return;
  // A class without scripts may be just a place to keep a list that others read.
  if (signs.every((line) => isAssetList(line) && attributeReadsIn(program).has(line.first.text))) return;
  const said = signs.map((line) => textOf(line.reading.tokens)).join("\n");
  const isSprite = /^Costumes|when_this_sprite|as_a_clone/m.test(said);
  const isStage = !isSprite && (/^Backdrops|when_stage/m.test(said) || /stage|backg|backd/i.test(name));
  const wanted = `class ${name}(pytch.${isStage ? "Stage" : "Sprite"}):`;
  const span = spanning(first, last);
  yield found("missing-base", span, { name, wanted }, [replace(span, wanted)]);
}
