import { MISSING_MODULES } from "../../skulpt/unsupported.ts";
import { found, type Finding } from "../../python-source/parser/finding.ts";
import { around } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";

export function skulptLacks(module: string): boolean {
  return MISSING_MODULES.includes(module.split(".")[0] ?? "");
}

/** Valid Python that Skulpt cannot run. */
export function beyondSkulpt({ statements }: ParsedProgram): Finding[] {
  const findings: Finding[] = [];
  for (const statement of statements) {
    if (!statement.sound) continue;
    const { features, imports } = statement.reading;
    for (const feature of features)
      findings.push(found("unsupported-syntax", feature, { example: feature.example }));
    const scope =
      statement.reading.yields &&
      [statement, ...around(statement)].find(({ reading }) => reading.head === "def");
    if (scope && scope.reading.gathers)
      findings.push(found("unsupported-syntax", statement.first, { example: "def f(*args): yield" }));
    for (const { module, ...span } of imports) {
      // A program may try a module and do without it.
      if (
        !skulptLacks(module) ||
        [statement, ...around(statement)].some(({ reading }) => reading.head === "try")
      )
        continue;
      findings.push(found("unsupported-module", span, { name: module }));
    }
  }
  return findings;
}
