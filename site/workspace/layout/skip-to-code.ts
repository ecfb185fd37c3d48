import { t } from "../../../locales/translate.ts";
import { bringToFront } from "../../ui/panes.ts";

export function focusCodePane(): void {
  document.querySelector<HTMLElement>(".code-pane")?.focus();
}

/** Adds a skip link to the editor, which comes after a chapter's dozens of links in the tab order. */
export function addSkipToCode(): void {
  const skip = Object.assign(document.createElement("button"), {
    className: "skip-link button primary",
    textContent: t("workspace.skipToCode"),
    onclick() {
      bringToFront("code");
      focusCodePane();
    },
  });
  document.querySelector(".skip-link")?.after(skip);
}
