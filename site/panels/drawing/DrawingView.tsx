import { useComputed } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { cssColour, cssFont } from "../../../runtime/libraries/drawing/css.ts";
import type { Workspace } from "../../session/workspace.ts";
import { ARROW_KEYS } from "../common/arrow-keys.ts";
import "../common/panels.css";
import { QuestionDialog } from "./QuestionDialog.tsx";
import { Downloads } from "./Downloads.tsx";
import "./drawing.css";
import { DrawingStore } from "./drawing-store.ts";
import { t } from "../../../locales/translate.ts";
import { ScreenKeys } from "../common/ScreenKeys.tsx";
import { Surface } from "./Surface.tsx";
import { FullScreenFrame } from "./FullScreenFrame.tsx";

function StatusBar({ drawing }: { readonly drawing: DrawingStore }): VNode {
  const { text, font, colour } = drawing.scene.value?.status ?? {};
  const style = { font: font && cssFont(font), color: colour === undefined ? undefined : cssColour(colour) };
  return (
    <p class="drawing-status" role="status" data-shown={text !== undefined} style={style}>
      {text}
    </p>
  );
}

/** The arrows and the space bar, and a field that opens the device's keyboard for other keys. */
function Keys({ drawing }: { readonly drawing: DrawingStore }): VNode {
  const space = { text: "␣", name: t("drawing.space") };
  const send = (key: string, down: boolean): void =>
    drawing.input({ kind: down ? "keyDown" : "keyUp", key, modifiers: 0 });
  function sendTyped(field: HTMLInputElement): void {
    for (const key of field.value) [true, false].forEach((down) => send(key, down));
    field.value = "";
  }
  return (
    <ScreenKeys keys={[...Object.keys(ARROW_KEYS), " "]} space={space} onHold={send}>
      <input
        aria-label={t("drawing.otherKeys")}
        placeholder="abc"
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        spellcheck={false}
        onInput={({ currentTarget, isComposing }) => {
          // Android composes even Latin words, and a game cannot wait for their end. Other input methods can't be cut short.
          if (!isComposing || /^[a-z\d]+$/i.test(currentTarget.value)) sendTyped(currentTarget);
        }}
        // Preact knows this event only by its name in small letters.
        {...{ oncompositionend: ({ target }: Event) => sendTyped(target as HTMLInputElement) }}
      />
    </ScreenKeys>
  );
}

interface DrawingViewProps {
  readonly workspace: Workspace;
  /** Shown before the download buttons. */
  readonly children?: ComponentChildren;
  /** Shown after them. */
  readonly buttons: VNode;
}

/** The running program's picture, with its title, its dialogs and its status bar. */
export function DrawingView({ workspace, children, buttons }: DrawingViewProps): VNode {
  const { runner } = workspace;
  const drawing = useMemo(() => new DrawingStore(runner), [runner]);
  const surface = useRef<HTMLDivElement>(null);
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
      <div class="drawing-area" data-opened={opened}>
        <Surface drawing={drawing} surface={surface} />
        {!opened && <p class="panel-placeholder">{t("drawing.idle")}</p>}
        {question && (
          <QuestionDialog
            question={question}
            onAnswer={(answer) => (drawing.answer(answer), surface.current?.focus())}
          />
        )}
      </div>
      {wantsKeys && <Keys drawing={drawing} />}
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

export function DrawingPanel({ workspace }: { readonly workspace: Workspace }): VNode {
  return (
    <FullScreenFrame workspace={workspace}>
      {(buttons) => <DrawingView workspace={workspace} buttons={buttons} />}
    </FullScreenFrame>
  );
}
