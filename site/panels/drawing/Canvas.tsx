import { effect } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Easel } from "./easel.ts";
import type { LiveDrawing } from "./live-drawing.ts";
import { t } from "../../../locales/translate.ts";

/** Shows the picture, as finely as its size on the screen calls for. */
export function Canvas({
  drawing,
  hidden,
}: {
  readonly drawing: LiveDrawing;
  readonly hidden: boolean;
}): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const easel = new Easel(canvas.current!);
    const resizing = new ResizeObserver(([entry]) => {
      easel.shownWidth = entry!.contentRect.width * devicePixelRatio;
      easel.show(drawing.picture);
    });
    resizing.observe(easel.canvas);
    const stopShowing = effect(() => void (drawing.scene.value, easel.show(drawing.picture)));
    return () => (stopShowing(), resizing.disconnect(), easel.dispose());
  }, [drawing]);
  return <canvas ref={canvas} role="img" aria-label={t("drawing.picture")} hidden={hidden} />;
}
