import type { ActorSource, Script, Structure } from "./structure.ts";
import { withBodiesBlanked } from "./unfinished.ts";
import { SHORT_STRING } from "../python-source/scanner.ts";

/** Why a program cannot be shown as scripts without hiding or changing some of what it does. */
export interface Obstacle {
  readonly reason: "noImport" | "twins" | "oddHat" | "oddLayout";
  readonly line: number;
}

const PLAIN_HAT = new RegExp(String.raw`^@[\w\s.]+(\(\s*(${SHORT_STRING})\s*\))?\s*(#.*)?$`);

function twinIn<T>(list: readonly T[], nameOf: (item: T) => string): T | undefined {
  const names = list.map(nameOf);
  return list.find((item, index) => names.indexOf(nameOf(item)) < index);
}

/** Whether a line of the body starts at or left of its `def`. An edit would indent it, which could change a string. */
function reachesLeft(code: string, { bodyRange }: Script, { bodyIndent }: ActorSource): boolean {
  const [, ...lines] = code.slice(bodyRange.from, bodyRange.to).split("\n");
  return lines.some((line) => !/^\s*(#|$)/.test(line) && line.search(/[^ \t]/) <= bodyIndent.length);
}

export function obstacleIn(code: string, { actors }: Structure): Obstacle | undefined {
  const at = (reason: Obstacle["reason"], offset: number): Obstacle => ({
    reason,
    line: code.slice(0, offset).split("\n").length,
  });
  if (code.trim() && !/^import[ \t]+([^#\n]*,[ \t]*)?pytch\b(?![ \t]+as\b)/m.test(code))
    return at("noImport", 0);
  const twin =
    twinIn(actors, ({ actor }) => JSON.stringify(actor)) ??
    actors.flatMap(({ scripts }) => twinIn(scripts, ({ methodName }) => methodName) ?? [])[0];
  if (twin) return at("twins", twin.nameRange.from);

  const plainHats = new Set<number>();
  for (const source of actors) {
    const { from, to } = source.headerRange;
    if (!/:\s*(#.*)?$/.test(code.slice(from, to))) return at("oddLayout", from);
    for (const script of source.scripts) {
      const { decoratorRange: hat, nameRange, bodyRange } = script;
      const hasColon = code.slice(nameRange.to, bodyRange.from).includes(":");
      if (!hasColon || reachesLeft(code, script, source)) return at("oddLayout", nameRange.from);
      if (PLAIN_HAT.test(code.slice(hat.from, hat.to))) plainHats.add(hat.from);
    }
  }
  const hats = [...withBodiesBlanked(code).matchAll(/^([ \t]*)@[ \t]*(?:\w+[ \t]*\.[ \t]*)?when_/gm)];
  const odd = hats.find(({ index, 1: indent = "" }) => !plainHats.has(index + indent.length));
  return odd && at("oddHat", odd.index);
}
