import { statementsOf } from "./statements.ts";

const DRAWING_MODULES = ["gturtle", "turtle", "gpanel"];

function importedModules(code: string): string[] {
  return statementsOf(code)
    .flatMap(({ outline }) => outline.split(/[;:]/))
    .flatMap((part) => {
      const [, from, list] = /^\s*(?:from\s+(\w+)|import\s(.*))/.exec(part) ?? [];
      return from ?? list?.split(",").map((item) => /\w+/.exec(item)?.[0] ?? "") ?? [];
    });
}

/** The panel that a Python program's imports call for, if it draws or drives the robot. */
export function panelFor(code: string): "robot" | "drawing" | undefined {
  if (!/turtle|gpanel|rootRobot/.test(code)) return undefined;
  const modules = importedModules(code);
  if (modules.includes("rootRobot")) return "robot";
  return modules.some((name) => DRAWING_MODULES.includes(name)) ? "drawing" : undefined;
}
