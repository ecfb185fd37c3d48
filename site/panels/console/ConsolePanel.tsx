import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Runner } from "../../runner/runner.ts";
import type { Workspace } from "../../session/workspace.ts";
import "./console.css";
import { EntryBox } from "./EntryBox.tsx";
import { ConsoleSession, type Passage } from "./session.ts";
import { t } from "../../../locales/translate.ts";

/** A console lasts as long as the Python behind it, however often its panel is closed. */
const sessions = new WeakMap<Runner, ConsoleSession>();

function textOf({ kind, text }: Passage): string {
  return kind === "entry" ? `>>> ${text.replaceAll("\n", "\n... ")}` : text;
}

export function ConsolePanel({ workspace }: { workspace: Workspace }): JSX.Element {
  const { runner } = workspace;
  const session = sessions.get(runner) ?? new ConsoleSession(workspace);
  sessions.set(runner, session);
  const log = useRef<HTMLDivElement>(null);
  const transcript = session.transcript.value;
  const loading = session.state.value === "busy" && runner.state.value === "loading";
  useLayoutEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [transcript, loading]);

  return (
    <div class="console">
      <div ref={log} class="console-transcript" role="log" aria-label={t("console.transcript")} tabIndex={0}>
        {transcript.length === 0 && (
          <>
            <span class="console-note">{t("console.welcome")}</span>
            <span class="console-note">{t("console.keys")}</span>
          </>
        )}
        {transcript.map((passage) => (
          <span class={passage.kind === "entry" ? "console-typed" : `console-${passage.kind}`}>
            {textOf(passage)}
          </span>
        ))}
        {loading && <span class="console-note">{t("console.loading")}</span>}
      </div>
      <EntryBox session={session} runner={runner} />
    </div>
  );
}
