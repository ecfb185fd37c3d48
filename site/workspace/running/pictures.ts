import { panelFor } from "../../../runtime/drawing/panel.ts";
import { DEFAULT_ENGINE, type EngineInfo } from "../../../runtime/engines/registry.ts";
import { lineOfPytchImport } from "../../../runtime/pytch/import-line.ts";
import { lazy } from "../controls/lazy.tsx";

/** The panels that show what a program does, beyond what it prints. */
export const PICTURES = {
  stage: lazy(async () => (await import("../../stage/StagePanel.tsx")).StagePanel),
  drawing: lazy(async () => (await import("../../drawing/DrawingPanel.tsx")).DrawingPanel),
  robot: lazy(async () => (await import("../../robot/RobotPanel.tsx")).RobotPanel),
};

export type PictureKind = keyof typeof PICTURES;

export function pictureFor(code: string, engine: EngineInfo): PictureKind | undefined {
  if (engine.syntax !== "python") return undefined;
  return engine.name === DEFAULT_ENGINE && lineOfPytchImport(code) > 0 ? "stage" : panelFor(code);
}
