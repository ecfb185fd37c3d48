import { effect, type Signal } from "@preact/signals";
import type { RefObject, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { clamp, STAGE_HEIGHT, STAGE_WIDTH } from "../../../runtime/libraries/pytch/geometry.ts";
import { ARROW_KEYS } from "../common/arrow-keys.ts";
import type { StageStore } from "./stage-store.ts";
import { t } from "../../../locales/translate.ts";
import { isShortcut } from "../../ui/keyboard.ts";
import { paint } from "./paint.ts";

export interface Pointer {
  readonly x: number;
  readonly y: number;
  readonly byKeyboard: boolean;
}

interface Props {
  readonly stage: StageStore;
  readonly pointer: Signal<Pointer | undefined>;
  readonly surface: RefObject<HTMLDivElement>;
}

/** How far Shift with an arrow key moves the pointer, in stage pixels. */
const POINTER_STEP = 10;

function pointerAt(x: number, y: number, byKeyboard: boolean): Pointer {
  const within = (value: number, extent: number): number => Math.round(clamp(value, -extent / 2, extent / 2));
  return { x: within(x, STAGE_WIDTH), y: within(y, STAGE_HEIGHT), byKeyboard };
}

function useCanvas(stage: StageStore): RefObject<HTMLCanvasElement> {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = ref.current?.getContext("2d", { alpha: false });
    if (!context) return;
    const { canvas } = context;
    const resizing = new ResizeObserver(() => {
      canvas.width = clamp(Math.round(canvas.clientWidth * devicePixelRatio), STAGE_WIDTH, 3 * STAGE_WIDTH);
      canvas.height = Math.round((canvas.width * STAGE_HEIGHT) / STAGE_WIDTH);
      paint(context, stage.state.peek());
    });
    resizing.observe(canvas);
    const stopPainting = effect(() => paint(context, stage.state.value));
    return () => {
      resizing.disconnect();
      stopPainting();
    };
  }, [stage]);
  return ref;
}

function KeyboardPointer({ pointer }: Pick<Props, "pointer">): VNode | null {
  if (!pointer.value?.byKeyboard) return null;
  const { x, y } = pointer.value;
  const style = { left: `calc(50% + ${x} * var(--px))`, top: `calc(50% - ${y} * var(--px))` };
  return <span class="panel-pointer" style={style} />;
}

/** The stage's canvas and its input. Without a mouse, Shift with an arrow key moves the pointer and Enter clicks. */
export function Surface({ stage, pointer, surface }: Props): VNode {
  const canvas = useCanvas(stage);
  const help = useId();

  function track(event: PointerEvent): Pointer {
    const { left, top, width, height } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    const x = ((event.clientX - left) / width - 0.5) * STAGE_WIDTH;
    const y = (0.5 - (event.clientY - top) / height) * STAGE_HEIGHT;
    return (pointer.value = pointerAt(x, y, false));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isShortcut(event)) return;
    const { x, y } = pointer.value ?? { x: 0, y: 0 };
    const arrow = event.shiftKey && ARROW_KEYS[event.key];
    if (arrow) pointer.value = pointerAt(x + arrow.dx * POINTER_STEP, y - arrow.dy * POINTER_STEP, true);
    else if (event.key === "Enter") stage.send({ click: [x, y] });
    else if (!stage.keys.keyDown(event)) return;
    event.preventDefault();
  }

  return (
    <div
      ref={surface}
      class="stage-surface"
      role="application"
      tabIndex={0}
      aria-label={t("stage.stage")}
      aria-describedby={help}
      onKeyDown={onKeyDown}
      onKeyUp={(event) => stage.keys.keyUp(event)}
      onContextMenu={() => stage.keys.releaseAll()}
      onBlur={() => stage.keys.releaseAll()}
      onPointerMove={track}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && (pointer.value = undefined)}
      onPointerDown={(event) => {
        const { x, y } = track(event);
        if (event.button === 0) stage.send({ click: [x, y] });
      }}
    >
      <canvas ref={canvas} />
      <KeyboardPointer pointer={pointer} />
      <span id={help} hidden>
        {t("stage.stageHelp")}
      </span>
    </div>
  );
}
