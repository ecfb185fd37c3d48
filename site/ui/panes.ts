import { signal } from "@preact/signals";

export type Pane = "text" | "code" | "result";

/** The pane in front, where the screen is too small for all of them. The style sheet decides when that is. */
export const frontPane = signal<Pane>("code");

export function bringToFront(pane: Pane): void {
  frontPane.value = pane;
  // At once, and not at the next render: what is hidden cannot take the focus.
  document.getElementById("desk")?.setAttribute("data-pane", pane);
}
