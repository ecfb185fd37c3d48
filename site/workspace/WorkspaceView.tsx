import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { CodeEditor } from "../editor/CodeEditor.tsx";
import { isComposing } from "../ui/keyboard.ts";
import { useOnTouchScreen } from "../ui/touch-screen.ts";
import { lazy } from "../ui/lazy.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Switcher } from "../ui/Switcher.tsx";
import { Toast } from "../ui/Toast.tsx";
import { Divider } from "./layout/Divider.tsx";
import { bringToFront, frontPane } from "../ui/panes.ts";
import { Announcer } from "./results/Announcer.tsx";
import { Results } from "./results/Results.tsx";
import type { Session } from "../session/session.ts";
import { t } from "../../locales/translate.ts";
import { Toolbar } from "./Toolbar.tsx";
import { StartOffer } from "./tutorial/StartOffer.tsx";
import { ProjectWarnings } from "./ProjectWarnings.tsx";
import { isReferenceOpen, rememberEditor } from "../reference/state.ts";
import { SmallButton } from "../ui/Button.tsx";

const LibraryDialog = lazy(async () => (await import("../project-files/LibraryDialog.tsx")).LibraryDialog);
const Reference = lazy(async () => (await import("../reference/Reference.tsx")).Reference);
const ScriptEditor = lazy(async () => (await import("../script-editor/ScriptEditor.tsx")).ScriptEditor);

// The editor works without the row, so nothing takes its place while it loads or if it cannot.
const loadTouchKeys = async () => (await import("../editor/TouchKeys.tsx")).TouchKeys;

function Editor({ session }: { session: Session }): JSX.Element {
  return (
    <CodeEditor
      value={session.code.value}
      onChange={(code) => session.edit(code)}
      documentKey={session.project.current.peek().id}
      label={t("workspace.yourCode")}
      engine={session.engine}
      messages={session.page.messages}
      error={session.error.value}
      revealed={session.revealed.value}
      onRun={() => session.run()}
    />
  );
}

interface WorkspaceViewProps {
  readonly session: Session;
  /** Shown until the learner has read it, with the button `offer` beside it. */
  readonly note?: string;
  readonly offer?: ComponentChildren;
}

/** The toolbar, the editor and the results. A new session needs a new `key`, so that nothing carries over. */
export function WorkspaceView({ session, note, offer }: WorkspaceViewProps): JSX.Element {
  const [noteRead, setNoteRead] = useState(false);
  useEffect(() => {
    function runOnShortcut(event: KeyboardEvent): void {
      const pressed = event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.defaultPrevented;
      // On a link, the same keys open a new tab.
      if (!pressed || isComposing(event) || (event.target as Element).closest("a, dialog")) return;
      event.preventDefault();
      session.run();
    }
    document.addEventListener("keydown", runOnShortcut);
    return () => document.removeEventListener("keydown", runOnShortcut);
  }, [session]);

  const TouchKeys = useOnTouchScreen(loadTouchKeys);
  const editor = <Editor session={session} />;
  const request = session.assetRequest.value;
  return (
    <div class="workspace-view">
      <Toolbar session={session} />
      <div class="workspace-notices">
        <ProjectWarnings session={session} />
        {note && !noteRead && (
          <Notice text={note}>
            {offer}
            <SmallButton label={t("workspace.understood")} onClick={() => setNoteRead(true)} />
          </Notice>
        )}
        <StartOffer session={session} />
      </div>
      <div class="workspace-panes" onFocusIn={rememberEditor}>
        <section class="code-pane" aria-label={t("workspace.code")} tabIndex={-1}>
          {session.programKind === "per-method" ? (
            <ScriptEditor session={session}>{editor}</ScriptEditor>
          ) : (
            editor
          )}
          {TouchKeys && <TouchKeys />}
        </section>
        <Divider name="code" label={t("workspace.resizeCode")} base={session.page.base} />
        {isReferenceOpen.value && <Reference session={session} />}
        <Results session={session} />
      </div>
      <Switcher
        label={t("workspace.panes")}
        options={{
          text: !!session.course && t("workspace.tutorial"),
          code: t("workspace.code"),
          result: t("workspace.result"),
        }}
        chosen={frontPane.value}
        onChoose={(pane) => {
          isReferenceOpen.value = false;
          bringToFront(pane);
        }}
      />
      <Announcer session={session} />
      <Toast announcement={session.announcement} />
      {request && <LibraryDialog session={session} {...request} />}
    </div>
  );
}
