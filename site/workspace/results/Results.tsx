import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { lazy } from "../../ui/lazy.tsx";
import { Switcher } from "../../ui/Switcher.tsx";
import { Divider } from "../layout/Divider.tsx";
import type { Session } from "../../session/session.ts";
import { t } from "../../../locales/translate.ts";
import { Output } from "./Output.tsx";
import "./results.css";
import { IconButton } from "../../ui/Button.tsx";

const Console = lazy(async () => (await import("../../panels/console/ConsolePanel.tsx")).ConsolePanel);

function PreviewBanner({ session, label }: { session: Session; label: string }): JSX.Element {
  return (
    <div class="preview-banner">
      <p>
        <strong>{t("workspace.previewOf", { label })}</strong> {t("workspace.notYourCode")}
      </p>
      <IconButton icon="close" label={t("workspace.closePreview")} onClick={() => session.runs.clear()} />
    </div>
  );
}

function TextViews({ session }: { session: Session }): JSX.Element {
  const [shown, show] = useState<"output" | "console">("output");
  const [consoleOpened, setConsoleOpened] = useState(false);
  const launch = session.runs.launch.value;
  useEffect(() => show("output"), [launch]);
  return (
    <div class="result-texts">
      {session.engine.console && (
        <Switcher
          label={t("workspace.result")}
          options={{ output: t("workspace.output"), console: t("workspace.console") }}
          chosen={shown}
          onChoose={(view) => (show(view), setConsoleOpened(true))}
        />
      )}
      <div class="result-text" hidden={shown !== "output"}>
        <Output session={session} />
      </div>
      <div class="result-text" hidden={shown !== "console"}>
        {consoleOpened && <Console workspace={session} />}
      </div>
    </div>
  );
}

export function Results({ session }: { session: Session }): JSX.Element {
  const { panel, launch, clearCount } = session.runs;
  const Panel = panel.value?.View;
  const preview = launch.value?.preview;
  return (
    <section
      class="results"
      aria-label={t("workspace.result")}
      data-preview={preview !== undefined || undefined}
    >
      {preview !== undefined && <PreviewBanner session={session} label={preview} />}
      <div class="result-parts" data-panel={panel.value?.name}>
        {Panel && (
          <div class="result-panel">
            <Panel key={clearCount.value} workspace={session} />
          </div>
        )}
        {/* The name is part of the key under which the position is stored. */}
        {Panel && <Divider name="picture" label={t("workspace.resizePicture")} base={session.page.base} />}
        <TextViews session={session} />
      </div>
    </section>
  );
}
