import { useComputed } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { cssColour, cssFont } from "../../../runtime/libraries/drawing/css.ts";
import type { Workspace } from "../../session/workspace.ts";
import { Asking } from "./Asking.tsx";
import { Downloads } from "./Downloads.tsx";
import "./drawing.css";
import { LiveDrawing } from "./live-drawing.ts";
import { t } from "../../../locales/translate.ts";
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

interface DrawingProps {
  readonly workspace: Workspace;
  /** Shown before the download buttons. */
  readonly children?: ComponentChildren;
  /** Shown after them. */
  readonly buttons: VNode;
}

/** The running program's picture, with its title, its dialogs and its status bar. */
export function Drawing({ workspace, children, buttons }: DrawingProps): VNode {
  const { runner } = workspace;
  const drawing = useMemo(() => new LiveDrawing(runner), [runner]);
  const sheet = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => drawing.connect(), [drawing]);

  // Updates reach the canvas directly; only these few values re-render the panel.
  const opened = useComputed(() => drawing.scene.value !== undefined).value;
  const title = useComputed(() => drawing.scene.value?.title).value;
  const wantsKeys = useComputed(
    () => drawing.scene.value?.wantsKeys && runner.state.value === "running",
  ).value;
  const question = drawing.question.value;

  return (
    <div class="drawing-panel">
      {title && <p class="drawing-title">{title}</p>}
      <div class="drawing-room" data-opened={opened}>
        <Sheet drawing={drawing} sheet={sheet} />
        {!opened && <p class="drawing-idle">{t("drawing.idle")}</p>}
        {question && (
          <Asking
            question={question}
            onAnswer={(answer) => (drawing.answer(answer), sheet.current?.focus())}
          />
        )}
      </div>
      {wantsKeys && <ScreenKeys drawing={drawing} />}
      <div class="drawing-tools">
        {children}
        <StatusBar drawing={drawing} />
        <span class="drawing-buttons">
          <Downloads workspace={workspace} drawing={drawing} />
          {buttons}
        </span>
      </div>
    </div>
  );
}
