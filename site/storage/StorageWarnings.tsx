import type { JSX, RenderableProps } from "preact";
import { t } from "../../locales/translate.ts";
import { Notice } from "../ui/Notice.tsx";
import type { ProjectStore } from "./store.ts";

const FAILURE_MESSAGES = { blocked: "storageBlocked", full: "storageFull", newer: "storageNewer" } as const;

/** Says why work is not being saved, if it is not. */
export function StorageWarning(props: RenderableProps<{ store: ProjectStore }>): JSX.Element | null {
  const failure = props.store.failure.value;
  if (!failure) return null;
  return (
    <Notice text={t(`workspace.${FAILURE_MESSAGES[failure]}`)} tone="warn">
      {props.children}
    </Notice>
  );
}

/** A placeholder for work that is loading. It explains the wait if the database has stalled. */
export function LoadingWork({ store }: { store: ProjectStore }): JSX.Element {
  return (
    <p class="placeholder" role="status">
      {t(store.stalled.value ? "workspace.storageHeldUp" : "workspace.loading")}
    </p>
  );
}
