import { panelFor } from "../../runtime/libraries/drawing/choose-panel.ts";
import { DEFAULT_ENGINE, type EngineInfo } from "../../runtime/contracts/engines.ts";
import { lineOfPytchImport } from "../../runtime/python-source/pytch-import.ts";
import { lazy } from "../ui/lazy.tsx";
import type { Panel } from "../session/workspace.ts";

/** The panels that show what a Python program does, beyond what it prints. The first that fits is shown. */
const PANELS: readonly (Panel & { isFor(code: string, engine: EngineInfo): boolean })[] = [
  {
    name: "stage",
    isFor: (code, engine) => engine.name === DEFAULT_ENGINE && lineOfPytchImport(code) > 0,
    View: lazy(async () => (await import("./stage/StagePanel.tsx")).StagePanel),
  },
  {
    name: "drawing",
    isFor: (code) => panelFor(code) === "drawing",
    View: lazy(async () => (await import("./drawing/DrawingView.tsx")).DrawingPanel),
  },
  {
    name: "robot",
    isFor: (code) => panelFor(code) === "robot",
    View: lazy(async () => (await import("./robot/RobotPanel.tsx")).RobotPanel),
  },
];

export function findPanel(code: string, engine: EngineInfo): Panel | undefined {
  return engine.syntax === "python" ? PANELS.find((panel) => panel.isFor(code, engine)) : undefined;
}
