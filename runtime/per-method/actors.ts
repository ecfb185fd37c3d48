import { KEYWORDS, words } from "../python-source/keywords.ts";
import { WHITE_BACKDROP, type ActorSource } from "./structure.ts";
import { parseStructure } from "./parser.ts";
import type { Actor, JrCommit } from "../contracts/per-method.ts";
import { insertion, spliced, withoutLines } from "./splices.ts";
import { scan, type Piece } from "../python-source/scanner.ts";

export function isSameActor(a: Actor, b: Actor): boolean {
  return a.kind === "sprite" ? b.kind === "sprite" && a.name === b.name : b.kind === "stage";
}

export function findActor(code: string, actor: Actor): ActorSource | undefined {
  return parseStructure(code).actors.find((source) => isSameActor(source.actor, actor));
}

function withClass(code: string, text: string): string {
  const last = parseStructure(code).actors.at(-1);
  return last
    ? spliced(code, insertion(last.range.to, `\n\n\n${text}`))
    : `${code.trimEnd() || "import pytch"}\n\n\n${text}\n`;
}

export function addSprite(code: string, name: string): string {
  return withClass(code, `class ${name}(pytch.Sprite):\n    Costumes = []`);
}

/** Makes a change to an actor, after giving the stage a class if it has none. A missing sprite changes nothing. */
export function changeActor(
  code: string,
  actor: Actor,
  change: (code: string, source: ActorSource) => string,
): string {
  const source = findActor(code, actor);
  if (source) return change(code, source);
  if (actor.kind === "sprite") return code;
  let name = "Stage";
  while (isDefined(code, name)) name += "_";
  const staged = withClass(code, `class ${name}(pytch.Stage):\n    Backdrops = ["${WHITE_BACKDROP}"]`);
  const stage = findActor(staged, actor);
  return stage ? change(staged, stage) : code;
}

export function deleteSprite(code: string, name: string): string {
  const source = findActor(code, { kind: "sprite", name });
  return source ? withoutLines(code, source.range) : code;
}

/** A name, with the dot before it if it is an attribute. */
const WORD = /\.?[\p{L}\p{N}_]+/gu;

function withRenamedWord(code: string, from: string, to: string): string {
  const renamed = ({ kind, text, prefix = "" }: Piece): string => {
    if (kind === "code") return text.replace(WORD, (word) => (word === from ? to : word));
    if (!/f/i.test(prefix)) return text;
    return text.replace(/\{\{|\{[^{}]*\}/g, (field) => withRenamedWord(field, from, to));
  };
  return scan(code).map(renamed).join("");
}

/** Renames a sprite's class, and wherever the code names it. */
export function renameSprite(code: string, from: string, to: string): string {
  // Each script is taken alone, or a string left open in one would hide the names in the next.
  const ends = parseStructure(code).actors.flatMap(({ scripts }) =>
    scripts.flatMap(({ bodyRange }) => [bodyRange.from, bodyRange.to]),
  );
  return [0, ...ends]
    .map((start, index) => withRenamedWord(code.slice(start, ends[index]), from, to))
    .join("");
}

const RESERVED = words(`pytch random math self Stage Sprite Costumes Backdrops Sounds
  print range len int float str list dict set min max abs round input sum`);

function isDefined(code: string, name: string): boolean {
  return new RegExp(
    `^(?:(?:class|def)[ \\t]+|(?:import|from)[ \\t][^#\\n]*\\b)${name}\\b|^${name}[ \\t]*=`,
    "m",
  ).test(code);
}

/** Why a sprite cannot have a name. Skulpt knows only the English letters. */
export function nameRefusal(code: string, name: string): "badName" | "takenName" | undefined {
  if (!/^[A-Za-z]\w*$/.test(name)) return "badName";
  return KEYWORDS.has(name) || RESERVED.has(name) || isDefined(code, name) ? "takenName" : undefined;
}

/** The actor that a step is about. */
export function actorOf(commit: JrCommit): Actor {
  if (commit.kind === "add-sprite") return { kind: "sprite", name: commit.name };
  return "path" in commit ? commit.path.actor : commit.actor;
}
