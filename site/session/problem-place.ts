import { parseStructure } from "../../runtime/per-method/parser.ts";
import { findActor } from "../../runtime/per-method/actors.ts";
import { placeOf } from "../../runtime/per-method/place.ts";
import { isClosed } from "../../runtime/per-method/unfinished.ts";
import { scriptWords } from "../../runtime/per-method/labels.ts";

export interface ScriptPlace {
  readonly words: string;
  /** The error's line in the current code, where edits to other scripts may have moved it. */
  lineIn(code: string): number;
}

/** Cuts the code after the first script with an unclosed bracket or string, as the rest cannot be parsed. */
export function upToUnfinished(code: string): string {
  const scripts = parseStructure(code).actors.flatMap((source) => source.scripts);
  const end = scripts.find((script) => !isClosed(script.code))?.range.to;
  return end === undefined ? code : code.slice(0, end + 1);
}

export function scriptPlaceOf(code: string, line: number): ScriptPlace | undefined {
  const place = placeOf(code, line);
  if (!("script" in place)) return undefined;
  const { actor, script } = place;
  return {
    words: scriptWords(actor, script.event, place.part === "script" ? place.line : undefined),
    lineIn(now) {
      const scripts = findActor(now, actor)?.scripts ?? [];
      const named = scripts.filter(({ methodName }) => methodName === script.methodName);
      const found = [...named, ...scripts].find((other) => other.code === script.code) ?? named[0];
      if (!found) return line;
      return found.bodyLine + Math.min(line - script.bodyLine, found.code.split("\n").length - 1);
    },
  };
}
