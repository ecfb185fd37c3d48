import { render } from "preact";
import { Icon } from "../controls/Icon.tsx";
import { t } from "../text.ts";
import type { Workspace } from "../workspace.ts";

/** Puts a button in each `run-finished-project` of this chapter and of those to come. */
export function offerFinishedProject(workspace: Workspace, finalCode: string): void {
  function addButtons(): void {
    for (const place of document.querySelectorAll("#chapter .run-finished-project")) {
      render(
        <button class="button primary" onClick={() => workspace.preview(finalCode, t("finishedProject"))}>
          <Icon name="run" />
          {t("runFinished")}
        </button>,
        place,
      );
    }
  }
  addButtons();
  document.addEventListener("stepbook:chapter", addButtons);
}
