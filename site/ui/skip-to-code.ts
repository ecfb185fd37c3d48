import { t } from "../../locales/translate.ts";
import { bringToFront } from "./panes.ts";

export function focusCodePane(): void {
  document.querySelector<HTMLElement>(".code-pane")?.focus();
}

/** A chapter has dozens of links and buttons, and the code comes after them all. */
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
