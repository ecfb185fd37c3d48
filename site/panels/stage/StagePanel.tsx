import { useComputed, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { keysUsedBy } from "../../../runtime/libraries/pytch/keys-used.ts";
import type { Workspace } from "../../session/workspace.ts";
import { useFullScreen } from "../../ui/full-screen.ts";
import { ARROW_KEYS } from "../common/arrow-keys.ts";
import "../common/panels.css";
import { ScreenKeys } from "../common/ScreenKeys.tsx";
import { StageStore } from "./stage-store.ts";
import { t } from "../../../locales/translate.ts";
import { SpeechAnnouncer } from "./SpeechAnnouncer.tsx";
import { showOpeningPicture } from "./opening-picture.ts";
import { Overlays } from "./Overlays.tsx";
import { QuestionForm } from "./QuestionForm.tsx";
import "./stage.css";
import { Surface, type Pointer } from "./Surface.tsx";
import { Variables } from "./Variables.tsx";

const ICONS = {
  run: "M5 3v18M5 4h14l-4 4.5 4 4.5H5",
  stop: "M6 6h12v12H6z",
  pause: "M8 5v14M16 5v14",
  resume: "M7 5l12 7-12 7z",
  step: "M5 6l9 6-9 6zM19 5v14",
  fullScreen: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  leaveFullScreen: "M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5",
};

interface ToolButtonProps {
  readonly name: keyof typeof ICONS;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

function ToolButton({ name, ...button }: ToolButtonProps): VNode {
  return (
    <button
      type="button"
      class="button quiet"
      aria-label={t(`stage.${name}`)}
      title={t(`stage.${name}`)}
      {...button}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={ICONS[name]} />
      </svg>
    </button>
  );
}

/** An on-screen key for each key that the program uses, arrows first. */
function UsedKeys({ stage }: { readonly stage: StageStore }): VNode | null {
  const code = stage.program.value?.code ?? "";
  const used = useMemo(() => keysUsedBy(code), [code]);
  if (used.length === 0) return null;
  const arrows = Object.keys(ARROW_KEYS).filter((key) => used.includes(key));
  const keys = [...new Set([...arrows, ...used])];
  const hold = (key: string, down: boolean): void => (down ? stage.keys.press(key) : stage.keys.release(key));
  // HeldKeys lengthens a short tap, so the button need not.
  return <ScreenKeys keys={keys} space={{ text: t("stage.space") }} tapMs={0} onHold={hold} />;
}

export function StagePanel({ workspace }: { readonly workspace: Workspace }): VNode {
  const { runner } = workspace;
  const stage = useMemo(() => new StageStore(runner), [runner]);
  const panel = useRef<HTMLDivElement>(null);
  const surface = useRef<HTMLDivElement>(null);
  const pointer = useSignal<Pointer | undefined>(undefined);
  const [fullScreen, toggleFullScreen] = useFullScreen(panel);
  const focusStage = (): void => surface.current?.focus({ preventScroll: true });
  const thenFocusStage = (action: () => void) => (): void => {
    action();
    focusStage();
  };
  useLayoutEffect(() => stage.connect(), [stage]);
  useLayoutEffect(() => showOpeningPicture(workspace, stage), [stage]);
  useLayoutEffect(() => runner.subscribe(({ type }) => type === "stage" && focusStage()), [runner]);

  // Only these few values re-render the panel; frames reach the canvas and the overlays directly.
  const coordinates = useComputed(() => pointer.value && `x: ${pointer.value.x}  y: ${pointer.value.y}`);
  const questionId = useComputed(() => stage.state.value.frame?.question?.id).value;
  const running = runner.state.value === "running";
  const paused = stage.paused.value;

  /** Runs again what was last shown, which may be a preview and not the learner's code. */
  function runAgain(): void {
    const code = stage.program.value?.code;
    if (code === undefined || code === workspace.code.value) workspace.run();
    else workspace.preview(code, t("stage.stage"));
  }

  return (
    <div ref={panel} class={`stage-panel${fullScreen ? " full-screen" : ""}`}>
      <div class="stage-area">
        <div class="stage">
          <Surface stage={stage} pointer={pointer} surface={surface} />
          <Overlays stage={stage} />
          {stage.idle.value === "empty" && <p class="panel-placeholder">{t("stage.idle")}</p>}
          {stage.idle.value === "picture" && <p class="stage-idle">{t("stage.notRunning")}</p>}
          {questionId !== undefined && (
            <QuestionForm
              key={questionId}
              prompt={stage.state.peek().frame?.question?.prompt ?? ""}
              onAnswer={(answer) => thenFocusStage(() => stage.send({ answer }))()}
            />
          )}
        </div>
      </div>
      <div class="stage-tools">
        {fullScreen && <ToolButton name="run" onClick={runAgain} />}
        {fullScreen && <ToolButton name="stop" disabled={!running} onClick={() => runner.stop()} />}
        <ToolButton
          name={paused ? "resume" : "pause"}
          disabled={!running}
          onClick={paused ? thenFocusStage(() => stage.setPaused(false)) : () => stage.setPaused(true)}
        />
        <ToolButton name="step" disabled={!running} onClick={() => stage.step()} />
        <span class="stage-coordinates">{coordinates}</span>
        <ToolButton
          name={fullScreen ? "leaveFullScreen" : "fullScreen"}
          onClick={thenFocusStage(toggleFullScreen)}
        />
      </div>
      {stage.unreadable.value.map((file) => (
        <p class="stage-unreadable" role="alert">
          {t("stage.unreadable", { file })}
        </p>
      ))}
      <UsedKeys stage={stage} />
      {paused && <Variables stage={stage} />}
      <SpeechAnnouncer stage={stage} />
    </div>
  );
}
