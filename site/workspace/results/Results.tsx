import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { IconButton } from "../../ui/Icon.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { Switcher } from "../../ui/Switcher.tsx";
import { Divider } from "../layout/Divider.tsx";
import type { Session } from "../../session/session.ts";
import { t } from "../../../locales/translate.ts";
import { Output } from "./Output.tsx";
import { PICTURES } from "./pictures.ts";
import "./results.css";

const Console = lazy(async () => (await import("../../panels/console/ConsolePanel.tsx")).ConsolePanel);

function PreviewBanner({ session, label }: { session: Session; label: string }): JSX.Element {
  return (
    <div class="preview-banner">
      <p>
        <strong>{t("workspace.previewOf", { label })}</strong> {t("workspace.notYourCode")}
      </p>
      <IconButton icon="close" label={t("workspace.closePreview")} onClick={() => session.playback.clear()} />
    </div>
  );
}

function Texts({ session }: { session: Session }): JSX.Element {
  const [shown, show] = useState<"output" | "console">("output");
  const [consoleOpened, setConsoleOpened] = useState(false);
  const launch = session.playback.launch.value;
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
  const { picture, launch, clearings } = session.playback;
  const Picture = picture.value && PICTURES[picture.value];
  const preview = launch.value?.preview;
  return (
    <section
      class="results"
      aria-label={t("workspace.result")}
      data-preview={preview !== undefined || undefined}
    >
      {preview !== undefined && <PreviewBanner session={session} label={preview} />}
      <div class="result-parts" data-picture={picture.value}>
        {Picture && (
          <div class="result-picture">
            <Picture key={clearings.value} workspace={session} />
          </div>
        )}
        {Picture && <Divider name="picture" label={t("workspace.resizePicture")} base={session.page.base} />}
        <Texts session={session} />
      </div>
    </section>
  );
}
