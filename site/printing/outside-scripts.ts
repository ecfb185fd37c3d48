import type { Structure } from "../../runtime/per-method/structure.ts";

/** Lines that the script-by-script editor writes for itself. */
const FRAMEWORK = /^\s*(import (pytch|random|math)|pass)?\s*$/;

/** The lines, counted from 0, that no actor's heading, files or scripts show, such as a helper function. */
export function linesOutsideScripts(code: string, { actors }: Structure): number[] {
  const shown = actors.flatMap(({ headerRange, appearancesRange, soundsRange, scripts }) => [
    headerRange,
    appearancesRange,
    soundsRange,
    ...scripts.map(({ range }) => range),
  ]);
  let next = 0;
  return code.split("\n").flatMap((line, index) => {
    const [from, to] = [next, next + line.length];
    next = to + 1;
    const isShown = shown.some((range) => range && range.from < to && from < range.to);
    return isShown || FRAMEWORK.test(line) ? [] : index;
  });
}
