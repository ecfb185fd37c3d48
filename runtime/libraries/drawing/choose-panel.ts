import { importsOf } from "../../python-source/imports.ts";

const DRAWING_MODULES = ["gturtle", "turtle", "gpanel"];

/** The panel that a Python program's imports call for, if it draws or drives the robot. */
export function panelFor(code: string): "robot" | "drawing" | undefined {
  if (!/turtle|gpanel|rootRobot/.test(code)) return undefined;
  const modules = importsOf(code).map(({ module }) => module);
  if (modules.includes("rootRobot")) return "robot";
  return modules.some((name) => DRAWING_MODULES.includes(name)) ? "drawing" : undefined;
}
