import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { RefObject, VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import {
  DEFAULT_SETTINGS,
  MODIFIERS,
  type PointerInput,
  type SurfaceSettings,
} from "../../../runtime/contracts/drawing-messages.ts";
import { ARROW_KEYS } from "../common/arrow-keys.ts";
import { PhysicalKeys } from "../common/physical-keys.ts";
import { isShortcut, latinKey } from "../../ui/keyboard.ts";
import { Canvas } from "./Canvas.tsx";
import { canvasOf } from "../../runner/images.ts";
import type { DrawingStore } from "./drawing-store.ts";
import { t } from "../../../locales/translate.ts";

/** Browsers ignore a larger image as a cursor. */
const LARGEST_CURSOR = 128;

function modifiersOf(event: KeyboardEvent | PointerEvent): number {
  const names = Object.keys(MODIFIERS) as (keyof typeof MODIFIERS)[];
  return names.reduce((bits, name) => bits | (event[`${name}Key`] ? MODIFIERS[name] : 0), 0);
}

function cssCursor({ cursor }: SurfaceSettings): string {
  if (typeof cursor === "string") return cursor;
  if (Math.max(cursor.width, cursor.height) > LARGEST_CURSOR) return "default";
  return `url(${canvasOf(cursor).toDataURL()}) ${cursor.width >> 1} ${cursor.height >> 1}, default`;
}

interface SurfaceProps {
  readonly drawing: DrawingStore;
  readonly surface: RefObject<HTMLDivElement>;
}

/** The drawing's canvas and its input. If the program uses only the mouse, the arrow keys and Enter act as one. */
export function Surface({ drawing, surface }: SurfaceProps): VNode {
  const scene = useComputed(() => drawing.scene.value ?? DEFAULT_SETTINGS);
  const running = drawing.runner.state.value === "running";
  const width = useComputed(() => scene.value.width).value;
  const height = useComputed(() => scene.value.height).value;
  const visible = useComputed(() => scene.value.visible).value;
  const cursor = useComputed(() => cssCursor(scene.value)).value;
  const wantsKeys = useComputed(() => scene.value.wantsKeys);
  const wantsMouse = useComputed(() => scene.value.wantsMouse).value && running;
  const keyPointer = useSignal<{ x: number; y: number } | undefined>(undefined);
  const modifiers = useRef(0);
  const held = useMemo(
    () =>
      new PhysicalKeys((names) => drawing.input({ kind: "keyUp", ...names, modifiers: modifiers.current })),
    [drawing],
  );
  useSignalEffect(() => void (wantsKeys.value && surface.current?.focus({ preventScroll: true })));

  const onPointer = (kind: PointerInput["kind"]) => (event: PointerEvent) => {
    if (!wantsMouse || !event.isPrimary) return;
    const box = surface.current!.getBoundingClientRect();
    const x = ((event.clientX - box.left) / box.width) * width;
    const y = ((event.clientY - box.top) / box.height) * height;
    if (kind === "down") surface.current!.setPointerCapture(event.pointerId);
    keyPointer.value = undefined;
    drawing.input({ kind, x, y, button: event.button + 1, modifiers: modifiersOf(event) });
  };

  function movePointerByKey(event: KeyboardEvent, down: boolean): boolean {
    const [arrow, isButton] = [ARROW_KEYS[event.key], event.key === "Enter" || event.key === " "];
    if (!(arrow && down) && !(isButton && !event.repeat)) return Boolean(arrow) || isButton;
    const from = keyPointer.value ?? { x: width / 2, y: height / 2 };
    const step = event.shiftKey ? 1 : 10;
    const { dx = 0, dy = 0 } = arrow ?? {};
    const x = Math.min(Math.max(from.x + dx * step, 0), width);
    const y = Math.min(Math.max(from.y + dy * step, 0), height);
    keyPointer.value = { x, y };
    const kind = arrow ? "move" : down ? "down" : "up";
    drawing.input({ kind, x, y, button: event.shiftKey ? 3 : 1, modifiers: 0 });
    return true;
  }

  function onKey(event: KeyboardEvent): void {
    const [{ key }, isDown] = [event, event.type === "keydown"];
    modifiers.current = modifiersOf(event);
    if (!isDown) held.up(event);
    if (!running || key === "Tab") return;
    if (!wantsKeys.value)
      return void (wantsMouse && movePointerByKey(event, isDown) && event.preventDefault());
    if (!isShortcut(event) && !/^F\d/.test(key)) event.preventDefault();
    if (!isDown) return;
    // What AltGr types is meant as that character, and not as the key's letter.
    const latin = event.getModifierState("AltGraph") ? key : latinKey(event);
    drawing.input({ kind: "keyDown", ...held.down(event, { key, latin }), modifiers: modifiers.current });
  }

  function releaseKeys(): void {
    modifiers.current = 0;
    held.releaseAll();
  }

  const listening = running && (wantsKeys.value || wantsMouse);
  const pointer = wantsMouse && keyPointer.value;
  return (
    <div
      ref={surface}
      class="drawing-surface"
      style={{
        "--ratio": width / height,
        cursor: running ? cursor : undefined,
        touchAction: wantsMouse ? "none" : undefined,
      }}
      role={listening ? "application" : "group"}
      aria-label={t(
        !listening ? "drawing.drawing" : wantsKeys.value ? "drawing.takesKeys" : "drawing.takesMouse",
      )}
      tabIndex={listening ? 0 : -1}
      onPointerDown={onPointer("down")}
      onPointerUp={onPointer("up")}
      onPointerCancel={onPointer("up")}
      onPointerMove={onPointer("move")}
      onPointerEnter={onPointer("enter")}
      onPointerLeave={onPointer("exit")}
      onContextMenu={(event) => (wantsMouse ? event.preventDefault() : releaseKeys())}
      onKeyDown={onKey}
      onKeyUp={onKey}
      onBlur={releaseKeys}
    >
      <Canvas drawing={drawing} hidden={!visible} />
      {pointer && (
        <span
          class="panel-pointer"
          style={{ left: `${(100 * pointer.x) / width}%`, top: `${(100 * pointer.y) / height}%` }}
        />
      )}
    </div>
  );
}
