import { statementsOf } from "./statement-outlines.ts";

/** The top-level name of each module that the code imports, with where its statement starts. */
export function importsOf(code: string): { module: string; start: number }[] {
  return statementsOf(code).flatMap(({ outline, start }) =>
    outline.split(/[;:]/).flatMap((part) => {
      const [, from, list] = /^\s*(?:from\s+(\w+)|import\s(.*))/.exec(part) ?? [];
      const modules = from ? [from] : (list?.split(",").map((item) => /\w+/.exec(item)?.[0] ?? "") ?? []);
      return modules.map((module) => ({ module, start }));
    }),
  );
}
