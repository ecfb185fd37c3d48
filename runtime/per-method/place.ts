import type { Range, Script } from "./structure.ts";
import { parseStructure } from "./parser.ts";
import type { Actor } from "../contracts/per-method.ts";

/** Where a line of the whole program is, as a learner sees it. */
export type Place =
  | { readonly part: "script"; readonly actor: Actor; readonly script: Script; readonly line: number }
  | { readonly part: "hat"; readonly actor: Actor; readonly script: Script }
  | { readonly part: "actor" | "appearances" | "sounds"; readonly actor: Actor }
  | { readonly part: "end" | "other" };

const STAGE: Actor = { kind: "stage" };

/** A stage without a class has no lines, so 0 stands for it and -1 for its backdrops. */
export function placeOf(code: string, line: number): Place {
  if (line < 1) return { part: line < 0 ? "appearances" : "actor", actor: STAGE };
  const lines = code.split("\n", line);
  const text = lines[line - 1];
  if (text === undefined) return { part: "end" };
  const end = lines.join("\n").length;
  const touches = (range?: Range): boolean => !!range && range.from <= end && range.to >= end - text.length;
  const source = parseStructure(code).actors.find(({ range }) => touches(range));
  if (!source) return { part: text.trim() ? "other" : "end" };
  const { actor } = source;
  const script = source.scripts.find(({ range }) => touches(range));
  if (script) {
    const own = line - script.bodyLine + 1;
    return own > 0 ? { part: "script", actor, script, line: own } : { part: "hat", actor, script };
  }
  if (touches(source.appearancesRange)) return { part: "appearances", actor };
  if (touches(source.soundsRange)) return { part: "sounds", actor };
  return touches(source.headerRange) || /^\s*(pass)?$/.test(text)
    ? { part: "actor", actor }
    : { part: "other" };
}
