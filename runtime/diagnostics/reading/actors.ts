import type { Statement } from "./blocks.ts";
import { perProgram } from "./program.ts";
import { decoratorsOf, nameOf } from "./scopes.ts";

export const usesPytch = perProgram(({ statements }) =>
  statements.some(({ reading }) => reading.imports.some(({ module }) => module === "pytch")),
);

/** What the program calls the module: `p` after `import pytch as p`. */
export const pytchNameIn = perProgram(
  ({ statements }) =>
    statements.find(
      ({ reading }) => reading.imports[0]?.module === "pytch" && reading.tokens[2]?.text === "as",
    )?.reading.tokens[3]?.text ?? "pytch",
);

/** The classes that are sprites or stages, also by way of another of the program's classes. */
export const actorsIn = perProgram((program) => {
  const actors = new Map<Statement, "Sprite" | "Stage">();
  const kinds = new Map<string, "Sprite" | "Stage">().set("Sprite", "Sprite").set("Stage", "Stage");
  for (const statement of usesPytch(program) ? program.statements : []) {
    if (statement.reading.head !== "class") continue;
    const { tokens } = statement.reading;
    const [kind] = tokens.flatMap(({ text }, at) =>
      at > 2 && tokens[at + 1]?.text !== "(" ? (kinds.get(text) ?? []) : [],
    );
    if (!kind) continue;
    actors.set(statement, kind);
    kinds.set(nameOf(statement), kind);
  }
  return actors;
});

/** A hat is a line such as `@pytch.when_green_flag_clicked`, which makes the method below it a script. */
export function isHat({ reading: { head, tokens } }: Statement): boolean {
  return head === "@" && (tokens[tokens[2]?.text === "." ? 3 : 1]?.text.startsWith("when_") ?? false);
}

export function isScript(statement: Statement): boolean {
  return statement.reading.head === "def" && decoratorsOf(statement).some(isHat);
}

export function isAssetList({ reading: { tokens } }: Statement): boolean {
  const isList = tokens[1]?.text === "=" && !/^(True|False|None|\d)/.test(tokens[2]?.text ?? "");
  return isList && /^(Costumes|Backdrops|Sounds)$/.test(tokens[0]?.text ?? "");
}
