import { effect, useComputed } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { cssColour, cssFont } from "../../runtime/drawing/shapes.ts";
import { download } from "../projects/download.ts";
import { Icon } from "../workspace/controls/Icon.tsx";
import type { Workspace } from "../workspace/workspace.ts";
import { Asking } from "./Asking.tsx";
import "./drawing.css";
import { Easel } from "./easel.ts";
import { fileOf } from "./images.ts";
import { LiveDrawing } from "./live-drawing.ts";
import { t } from "./messages/t.ts";
import { ScreenKeys } from "./ScreenKeys.tsx";
import { Sheet } from "./Sheet.tsx";

function StatusBar({ drawing }: { readonly drawing: LiveDrawing }): VNode {
  const { text, font, colour } = drawing.scene.value?.status ?? {};
  const style = { font: font && cssFont(font), color: colour === undefined ? undefined : cssColour(colour) };
  return (
    <p class="drawing-status" role="status" data-shown={text !== undefined} style={style}>
      {text}
    </p>
  );
}

interface DrawingPanelProps {
  readonly workspace: Workspace;
  /** Shown beside the download buttons. */
  readonly children?: ComponentChildren;
}

export function DrawingPanel({ workspace, children }: DrawingPanelProps): VNode {
  const { runner } = workspace;
  const drawing = useMemo(() => new LiveDrawing(runner), [runner]);
  const sheet = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const easel = useRef<Easel>();
  useLayoutEffect(() => drawing.connect(), [drawing]);
  useLayoutEffect(() => {
    const own = (easel.current = new Easel(canvas.current!));
    const stopShowing = effect(() => void (drawing.scene.value, own.show(drawing.picture)));
    return () => (stopShowing(), own.dispose());
  }, [drawing]);

  // Updates reach the canvas directly; only these few values re-render the panel.
  const opened = useComputed(() => drawing.scene.value !== undefined).value;
  const title = useComputed(() => drawing.scene.value?.title).value;
  const wantsKeys = useComputed(
    () => drawing.scene.value?.wantsKeys && runner.state.value === "running",
  ).value;
  const question = drawing.question.value;
  const fileName = title || t("fileName");

  async function savePng(): Promise<void> {
    await easel.current!.whole();
    const file = await fileOf(canvas.current!, "image/png");
    if (file) download(`${fileName}.png`, file);
  }

  async function saveSvg(): Promise<void> {
    const svg = await import("../../runtime/drawing/svg.ts").catch(() => workspace.announce(t("offline")));
    if (svg) download(`${fileName}.svg`, new Blob([svg.toSvg(drawing.picture)], { type: "image/svg+xml" }));
  }

  const saveButton = (label: string, save: () => unknown): VNode => (
    <button
      key={label}
      type="button"
      class="button small quiet"
      disabled={!opened}
      aria-label={t("download", { what: label })}
      onClick={save}
    >
      <Icon name="download" />
      {label}
    </button>
  );

  return (
    <div class="drawing-panel">
      {title && <p class="drawing-title">{title}</p>}
      <div class="drawing-room" data-opened={opened}>
        <Sheet drawing={drawing} sheet={sheet} canvas={canvas} />
        {!opened && <p class="drawing-idle">{t("idle")}</p>}
        {question && (
          <Asking
            question={question}
            onAnswer={(answer) => (drawing.answer(answer), sheet.current?.focus())}
          />
        )}
      </div>
      <StatusBar drawing={drawing} />
      {wantsKeys && <ScreenKeys drawing={drawing} />}
      <div class="drawing-tools">
        {children}
        <span class="drawing-downloads">
          {drawing.files.value.map(({ name, bytes }) =>
            saveButton(name, () => download(name, new Blob([new Uint8Array(bytes)]))),
          )}
          {saveButton("PNG", savePng)}
          {saveButton("SVG", saveSvg)}
        </span>
      </div>
    </div>
  );
}
