import { panelFor } from "../../../runtime/drawing/panel.ts";
import { DEFAULT_ENGINE, type EngineInfo } from "../../../runtime/engines/registry.ts";
import { lazy } from "../controls/lazy.tsx";

/** The panels that show what a program does, beyond what it prints. */
export const PICTURES = {
  stage: lazy(async () => (await import("../../stage/StagePanel.tsx")).StagePanel),
  drawing: lazy(async () => (await import("../../drawing/DrawingPanel.tsx")).DrawingPanel),
  robot: lazy(async () => (await import("../../robot/RobotPanel.tsx")).RobotPanel),
};

export type PictureKind = keyof typeof PICTURES;

const IMPORTS_PYTCH = /(^|;)[ \t]*(from[ \t]+pytch\b|import[ \t]+([^#\n]*,[ \t]*)?pytch\b)/m;

export function pictureFor(code: string, engine: EngineInfo): PictureKind | undefined {
  if (engine.syntax !== "python") return undefined;
  return engine.name === DEFAULT_ENGINE && IMPORTS_PYTCH.test(code) ? "stage" : panelFor(code);
}
