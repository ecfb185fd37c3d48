// In Pytch's script-by-script projects a costume or sound is known by its file's whole name, "cat.png". In a
// program's text it is known by its label, "cat".
import { quoted, spliced, type Splice } from "../per-method/splices.ts";
import { fixedPartsOf, leadUpTo, literalsIn, type Literal } from "./string-literals.ts";

/** From each of an actor's labels to the name that Pytch will know it by. */
export type Labels = Readonly<Record<"appearances" | "sounds", ReadonlyMap<string, string>>>;

const CALL = String.raw`\.(?:switch_costume|switch_backdrop|start_sound|play_sound_until_done)\(\s*(?:\w+\s*=(?!=)\s*)?`;
const PROPERTY = String.raw`\.(?:costume|backdrop)_name\b`;
const COMPARED = String.raw`${PROPERTY}\s*[=!]=\s*`;
const TAKES_LABEL = new RegExp(String.raw`(\bself)?(${CALL}|${COMPARED})$`);
const PLAIN = String.raw`(?:"[^"\n]*"|'[^'\n]*'|\d+)\s*(?:[):#\n]|$|and\b|or\b)`;
/** A use of a label that is neither written out nor a number. */
const WORKED_OUT = new RegExp(String.raw`${CALL}(?!\s|\w+\s*=|${PLAIN})|${PROPERTY}(?!\s*[=!]=\s*${PLAIN})`);

/**
 * Returns a function that rewrites one script for Pytch, or returns `undefined` if it cannot tell which strings are
 * labels.
 */
export function relabeller(
  scripts: readonly string[],
  actors: readonly Labels[],
): (script: string, own: Labels) => string | undefined {
  const worksOut = scripts.some((script) => WORKED_OUT.test(script));
  const changed = actors
    .flatMap(({ appearances, sounds }) => [...appearances, ...sounds])
    .flatMap(([label, name]) => (label === name ? [] : [label]));
  const mayBecomeLabel = (literal: Literal): boolean => {
    const parts = fixedPartsOf(literal);
    return parts.length > 0 && changed.some((label) => parts.every((part) => label.includes(part)));
  };

  return (script, own) => {
    if (worksOut && changed.length > 0 && /\b(ask_and_wait|input)\(/.test(script)) return undefined;
    const splices: Splice[] = [];
    for (const literal of literalsIn(script)) {
      const [, isOwn, use] = TAKES_LABEL.exec(leadUpTo(script, literal.from)) ?? [];
      const isWhole = new RegExp(`^${PLAIN}`).test(script.slice(literal.from, literal.to + 300));
      if (!use || !isWhole) {
        if (worksOut && mayBecomeLabel(literal)) return undefined;
        continue;
      }
      const list = /^\.(start|play)_sound/.test(use) ? "sounds" : "appearances";
      const names = new Set(
        (isOwn ? [own] : actors).flatMap((labels) => labels[list].get(literal.text) ?? []),
      );
      if (names.size > 1) return undefined;
      for (const name of names) splices.push({ ...literal, insert: quoted(name) });
    }
    return spliced(script, ...splices);
  };
}
