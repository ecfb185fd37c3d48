import type { JSX } from "preact";
import type { ProjectStore } from "../storage/store.ts";
import { t } from "../../locales/translate.ts";

/** Stands in for work that is still loading, and says why if the database keeps it waiting. */
export function Opening({ store }: { store: ProjectStore }): JSX.Element {
  return (
    <p class="placeholder" role="status">
      {t(store.heldUp.value ? "workspace.storageHeldUp" : "workspace.loading")}
    </p>
  );
}
