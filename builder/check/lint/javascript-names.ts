import { parser } from "@lezer/javascript";
import { lineAt } from "../../common/json.ts";
import type { NameAnalysis } from "./name-analysis.ts";

/** The variables that are declared or assigned nowhere. A syntax error gives `undefined`. */
export function javaScriptNames(code: string): NameAnalysis | undefined {
  const defined = new Set(["arguments", "undefined"]);
  const uses: { name: string; at: number }[] = [];
  const cursor = parser.parse(code).cursor();
  while (cursor.next()) {
    if (cursor.type.isError || cursor.name === "WithStatement") return undefined;
    if (!/^(VariableDefinition|VariableName|PropertyName)$/.test(cursor.name)) continue;
    const { parent, prevSibling, nextSibling } = cursor.node;
    const name = code.slice(cursor.from, cursor.to);
    if (cursor.name === "VariableName") {
      // Outside strict mode, assigning to a name creates it.
      const isAssigned =
        nextSibling?.name === "Equals" ||
        (/^For(In|Of)Spec$/.test(parent?.name ?? "") && prevSibling?.name === "(");
      if (isAssigned || prevSibling?.name === "typeof") defined.add(name);
      uses.push({ name, at: cursor.from });
    } else if (cursor.name === "VariableDefinition" || parent?.name === "PatternProperty") defined.add(name);
  }
  const makesNames = uses.some(({ name }) => name === "eval" || name === "globalThis");
  return {
    suspects: uses
      .filter(({ name }) => !makesNames && !defined.has(name))
      .map(({ name, at }) => ({
        name,
        line: lineAt(code, at),
        type: "ReferenceError",
        message: `${name} is not defined`,
        unsure: true,
      })),
    used: new Set(uses.map(({ name }) => name)),
    probeProgram: (names) =>
      `throw new Error(["missing:", ...${JSON.stringify(names)}.filter((name) => !(name in globalThis))].join(" "));\n`,
  };
}
