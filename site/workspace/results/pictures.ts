import { panelFor } from "../../../runtime/libraries/drawing/panel.ts";
import { DEFAULT_ENGINE, type EngineInfo } from "../../../runtime/contracts/engines.ts";
import { lineOfPytchImport } from "../../../runtime/python-source/pytch-import.ts";
import { lazy } from "../../ui/lazy.tsx";

/** The panels that show what a program does, beyond what it prints. */
export const PICTURES = {
  stage: lazy(async () => (await import("../../panels/stage/StagePanel.tsx")).StagePanel),
  drawing: lazy(async () => (await import("../../panels/drawing/DrawingPanel.tsx")).DrawingPanel),
  robot: lazy(async () => (await import("../../panels/robot/RobotPanel.tsx")).RobotPanel),
};

export type PictureKind = keyof typeof PICTURES;

export function pictureFor(code: string, engine: EngineInfo): PictureKind | undefined {
  if (engine.syntax !== "python") return undefined;
  return engine.name === DEFAULT_ENGINE && lineOfPytchImport(code) > 0 ? "stage" : panelFor(code);
}
