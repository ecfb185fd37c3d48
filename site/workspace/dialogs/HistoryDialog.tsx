import { diffLines } from "diff";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Snapshot } from "../../storage/records.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { formatDateTime } from "../../ui/date-time.ts";
import { useLoaded } from "../../ui/use-loaded.ts";
import type { Session } from "../../session/session.ts";
import { t } from "../../../locales/translate.ts";

const CAUSES = {
  typing: "whileTyping",
  deletion: "beforeDeletion",
  "earlier-visit": "earlierVisit",
  "other-tab": "otherTab",
} as const;

function restore(session: Session, { code, assets }: Snapshot): void {
  // Files added since then stay: later steps of the tutorial may need them.
  const later = session.assets.peek().filter(({ name }) => !assets.some((old) => old.name === name));
  session.project.change(
    { code, assets: [...assets, ...later] },
    { cause: "replaced", reason: t("workspace.beforeRestore") },
  );
  session.announce(t("workspace.restored"));
}

/** An earlier version, with the lines marked that the present one lacks. */
function Version({ code, present }: { code: string; present: string }): JSX.Element {
  const parts = diffLines(present, code, { maxEditLength: 500 }) ?? [
    { value: code, added: false, removed: false },
  ];
  return (
    <pre class="history-code" tabIndex={0} role="region" aria-label={t("workspace.versionCode")}>
      {parts.map(({ value, added, removed }) => !removed && (added ? <mark>{value}</mark> : value))}
    </pre>
  );
}

export function HistoryDialog({ session, onClose }: { session: Session; onClose(): void }): JSX.Element {
  const { store } = session.storage;
  const loaded = useLoaded(() => store.history(session.project.current.peek().id), [store.updates.value]);
  const history = Array.isArray(loaded) ? loaded : [];
  const [revision, choose] = useState<string>();
  const chosen = history.find((snapshot) => snapshot.revision === revision) ?? history[0];

  const footer = chosen && (
    <>
      <p class="aside">{t("workspace.historyHint")}</p>
      <button class="button primary" onClick={() => (restore(session, chosen), onClose())}>
        {t("workspace.restoreVersion")}
      </button>
    </>
  );
  const empty = !loaded ? "loading" : loaded instanceof Error ? "storageNewer" : "noHistory";
  return (
    <Dialog large title={t("workspace.history")} footer={footer} onClose={onClose}>
      {chosen ? (
        <div class="history">
          <div class="history-list" role="radiogroup" aria-label={t("workspace.versions")}>
            {history.map((snapshot) => (
              <label key={snapshot.revision}>
                <input
                  type="radio"
                  name="version"
                  checked={snapshot === chosen}
                  onChange={() => choose(snapshot.revision)}
                />
                <span>
                  {snapshot.cause === "replaced" ? snapshot.reason : t(`workspace.${CAUSES[snapshot.cause]}`)}{" "}
                  <span class="aside">{formatDateTime(snapshot.takenAt)}</span>
                </span>
              </label>
            ))}
          </div>
          <Version code={chosen.code} present={session.code.value} />
        </div>
      ) : (
        <p class="placeholder">{t(`workspace.${empty}`)}</p>
      )}
    </Dialog>
  );
}
