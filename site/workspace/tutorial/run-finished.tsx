import { render } from "preact";
import { Icon } from "../../ui/Icon.tsx";
import { t } from "../../../locales/translate.ts";
import type { Workspace } from "../../session/workspace.ts";

const CONTAINER_CLASS = "run-finished-project";

export function runFinished(workspace: Workspace): void {
  workspace.preview(workspace.course?.finalCode ?? "", t("workspace.finishedProject"));
}

function addButtons(workspace: Workspace): void {
  const text = document.getElementById("chapter")!;
  // Few tutorials ask for the button, but every learner wants to see what they will make.
  if (text.dataset.chapter === "0" && !text.querySelector(`.${CONTAINER_CLASS}`)) {
    text.append(Object.assign(document.createElement("div"), { className: CONTAINER_CLASS }));
  }
  for (const place of text.querySelectorAll(`.${CONTAINER_CLASS}`)) {
    render(
      <button class="button primary" onClick={() => runFinished(workspace)}>
        <Icon name="run" />
        {t("workspace.runFinished")}
      </button>,
      place,
    );
  }
}

/** Offers to run the finished project in the front matter, and wherever the text asks. */
export function offerFinishedProject(workspace: Workspace): void {
  addButtons(workspace);
  document.addEventListener("stepbook:chapter", () => addButtons(workspace));
}
