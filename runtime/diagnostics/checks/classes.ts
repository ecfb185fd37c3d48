import {
  found,
  insertAt,
  replace,
  spanning,
  swap,
  type Finding,
} from "../../python-source/parser/finding.ts";
import type { Statement } from "../reading/blocks.ts";
import { decoratorsOf } from "../reading/scopes.ts";
import { words } from "../../python-source/keywords.ts";
import { likelyName } from "../vocabulary/spelling.ts";

const EXAMPLE_ARGUMENT = new Map([
  ["when_I_receive", '"start"'],
  ["when_key_pressed", '"a"'],
]);
const BARE_DECORATORS = words(
  "when_green_flag_clicked when_I_start_as_a_clone when_this_sprite_clicked when_stage_clicked",
);
const ASSET_LISTS = { Sprite: ["Costumes", "Sounds"], Stage: ["Backdrops", "Sounds"] };

function usesSelf({ reading, body }: Statement): boolean {
  if (reading.head === "class" || reading.parameters.some(({ text }) => text === "self")) return false;
  return reading.names.some(({ text }) => text === "self") || body.some(usesSelf);
}

function* method(statement: Statement): Iterable<Finding> {
  const { defined, parameters, tokens } = statement.reading;
  if (!defined) return;
  if (
    /^(_init_|__init_|_init__|__int__|___init___)$/.test(defined.text) &&
    (defined.text !== "__int__" || usesSelf(statement))
  ) {
    yield swap("misspelt-init", defined, "__init__");
  }
  const [first] = parameters;
  const opening = tokens.find(({ text }) => text === "(");
  if (!opening || decoratorsOf(statement).some(({ last }) => /^(static|class)method$/.test(last.text)))
    return;
  // Any name will do for the first parameter, as long as the body does not then speak of `self`.
  if (first && (defined.text === "__new__" || !usesSelf(statement))) return;
  const fix =
    first && likelyName(first.text, ["self"])
      ? replace(first, "self")
      : insertAt(opening.to, first ? "self, " : "self");
  yield found("missing-self", defined, { name: defined.text }, [fix]);
}

function* decorator({ reading: { tokens } }: Statement): Iterable<Finding> {
  const index = tokens[1]?.text === "pytch" ? 3 : 1;
  const [name, opening, closing] = tokens.slice(index);
  if (!name) return;
  const example = EXAMPLE_ARGUMENT.get(name.text);
  if (example && (!opening || closing?.text === ")")) {
    yield found("decorator-needs-argument", name, { name: name.text, example });
  } else if (BARE_DECORATORS.has(name.text) && opening?.text === "(" && closing) {
    const brackets = spanning(opening, tokens.at(-1) ?? closing);
    const fix = closing.text === ")" ? [replace(brackets, "")] : undefined;
    yield found("decorator-takes-nothing", brackets, { name: name.text }, fix);
  }
}

function* assetList({ reading: { tokens } }: Statement, owner: Statement): Iterable<Finding> {
  const [name, equals] = tokens;
  const kind = owner.reading.tokens.slice(2).find(({ text }) => text === "Sprite" || text === "Stage")?.text;
  if (!name || equals?.text !== "=" || (kind !== "Sprite" && kind !== "Stage")) return;
  const lists = ASSET_LISTS[kind];
  if (lists.includes(name.text)) {
    for (const [index, token] of tokens.entries()) {
      const isFile = token.kind === "string" && /\.\w{3,4}.$/.test(token.text);
      if (isFile && tokens[index + 1]?.kind === "string")
        yield found("joined-strings", token, {}, [insertAt(token.to, ",")]);
    }
    return;
  }
  const otherKind = name.text === (kind === "Stage" ? "Costumes" : "Backdrops");
  const wanted = otherKind ? lists[0] : likelyName(name.text, lists, 1);
  const alreadyThere = owner.body.some(({ first }) => first.text === wanted);
  if (wanted && !alreadyThere && /^[[(]$/.test(tokens[2]?.text ?? ""))
    yield swap("misspelt-asset-list", name, wanted);
}

/** Mistakes in classes, and in Pytch's sprites and stages above all. */
export function* classMistakes(statement: Statement): Iterable<Finding> {
  const { reading, parent } = statement;
  if (reading.head === "@") yield* decorator(statement);
  if (parent?.reading.head !== "class") return;
  if (reading.head === "def") yield* method(statement);
  else if (!reading.head) yield* assetList(statement, parent);
}
