import { signal } from "@preact/signals";

export type Pane = "text" | "code" | "result";

/** The pane in front, where the screen is too small for all of them. The style sheet decides when that is. */
export const frontPane = signal<Pane>("code");

export function bringToFront(pane: Pane): void {
  frontPane.value = pane;
  // Show the pane without waiting for a render, because a hidden pane cannot take the focus.
  document.getElementById("main")?.setAttribute("data-pane", pane);
}
