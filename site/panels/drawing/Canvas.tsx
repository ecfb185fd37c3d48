import { effect } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Renderer } from "./renderer.ts";
import type { DrawingStore } from "./drawing-store.ts";
import { t } from "../../../locales/translate.ts";

/** Shows the picture, at a resolution that suits its size on the screen. */
export function Canvas({ drawing, hidden }: { drawing: DrawingStore; hidden: boolean }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const renderer = new Renderer(canvas.current!);
    const resizing = new ResizeObserver(([entry]) => {
      renderer.shownWidth = entry!.contentRect.width * devicePixelRatio;
      renderer.show(drawing.picture);
    });
    resizing.observe(renderer.canvas);
    const stopShowing = effect(() => void (drawing.scene.value, renderer.show(drawing.picture)));
    return () => (stopShowing(), resizing.disconnect(), renderer.dispose());
  }, [drawing]);
  return <canvas ref={canvas} role="img" aria-label={t("drawing.picture")} hidden={hidden} />;
}
