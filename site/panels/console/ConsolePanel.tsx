import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Runner } from "../../runner/runner.ts";
import type { Workspace } from "../../session/workspace.ts";
import "./console.css";
import { ConsoleInput } from "./ConsoleInput.tsx";
import { ConsoleSession, type TranscriptItem } from "./session.ts";
import { t } from "../../../locales/translate.ts";

/** One session for each runner, so that the transcript survives closing the panel. */
const sessions = new WeakMap<Runner, ConsoleSession>();

function textOf({ kind, text }: TranscriptItem): string {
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
        {transcript.map((item) => (
          <span
            translate={item.kind === "note"}
            class={item.kind === "entry" ? "console-typed" : `console-${item.kind}`}
          >
            {textOf(item)}
          </span>
        ))}
        {loading && <span class="console-note">{t("console.loading")}</span>}
      </div>
      <ConsoleInput session={session} runner={runner} />
    </div>
  );
}
