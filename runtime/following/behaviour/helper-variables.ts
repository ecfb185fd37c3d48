import type { Grammar } from "../../steps/compare/grammar.ts";
import { linesOf, meaningOf } from "./code-lines.ts";

const DEFINITION = /^(?:(?:let|const|var) +)?(\w+) *=(?!=) *(.+?);?$/;

/** The program with the value of each variable that is set once and used once written where it is used. */
function withoutHelpers(code: string, grammar: Grammar, names: ReadonlySet<string>): string {
  const { all, lines } = linesOf(code, grammar);
  const result = [...all];
  for (const { at } of lines) {
    const [, name = "", value] = DEFINITION.exec(result[at]!.trim()) ?? [];
    if (!names.has(name)) continue;
    const use = new RegExp(`(?<![.\\w])${name}\\b`, "g");
    const uses = lines.filter(
      (line) => line.at !== at && line.words.includes(name) && result[line.at]!.match(use),
    );
    if (uses.length !== 1 || uses[0]!.at < at) continue;
    result[uses[0]!.at] = result[uses[0]!.at]!.replace(use, () => `(${value})`);
    result[at] = "";
  }
  return result.join("\n");
}

/**
 * Whether two programs differ only in that one gives a value a name before using it. They may still work the value
 * out at different times, so they have to be run too.
 */
export function differOnlyInHelpers(a: string, b: string, grammar: Grammar): boolean {
  const [first, second] = [a, b].map(
    (code) => new Set(code.split("\n").flatMap((line) => DEFINITION.exec(line.trim())?.[1] ?? [])),
  );
  const names = new Set([...first!, ...second!].filter((name) => first!.has(name) !== second!.has(name)));
  const meaning = (code: string): string => meaningOf(linesOf(withoutHelpers(code, grammar, names), grammar));
  return names.size > 0 && meaning(a) === meaning(b);
}
