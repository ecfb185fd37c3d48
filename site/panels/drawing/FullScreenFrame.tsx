import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useFullScreen } from "../../ui/full-screen.ts";
import type { Workspace } from "../../session/workspace.ts";
import { t } from "../../../locales/translate.ts";
import { IconButton } from "../../ui/Button.tsx";

interface FullScreenFrameProps {
  readonly workspace: Workspace;
  /** Renders the panel, which places the full-screen and Run/Stop buttons in its own toolbar. */
  readonly children: (buttons: VNode) => VNode;
}

/** Lets a panel fill the screen, until the program has an error to show or wants a line of input. */
export function FullScreenFrame({ workspace, children }: FullScreenFrameProps): VNode {
  const { runner } = workspace;
  const frame = useRef<HTMLDivElement>(null);
  const [on, toggle] = useFullScreen(frame);
  useEffect(() => {
    if (!on) return;
    return runner.subscribe((event) => {
      if (event.type === "read" || (event.type === "exit" && event.status === "error")) toggle();
    });
  }, [on, runner]);

  function toggleAndFocus(): void {
    toggle();
    frame.current!.querySelector<HTMLElement>("[role=application]")?.focus();
  }

  const size = on ? "leaveFullScreen" : "fullScreen";
  const action = runner.state.value === "idle" ? "run" : "stop";
  const act = (): void => (action === "run" ? workspace.run() : runner.stop());
  return (
    <div ref={frame} class="drawing-frame" data-full-screen={on}>
      {children(
        <>
          {on && <IconButton icon={action} label={t(`drawing.${action}`)} onClick={act} />}
          <IconButton icon={size} label={t(`drawing.${size}`)} onClick={toggleAndFocus} />
        </>,
      )}
    </div>
  );
}
