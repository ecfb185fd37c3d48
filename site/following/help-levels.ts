import { signal, type Signal } from "@preact/signals";

export const STEP = ".patch-container, .jr-commit";

/** How many levels each task has shown, so that turning the page and back does not hide them again. */
const shownByTask = new Map<string, Signal<number>>();

/** The parts of a task or exercise that are revealed one at a time. */
export class HelpLevels {
  readonly shown: Signal<number>;

  constructor(
    readonly parts: readonly HTMLElement[],
    key: string,
  ) {
    this.shown = shownByTask.get(key) ?? signal(0);
    shownByTask.set(key, this.shown);
    this.show(this.shown.peek());
  }

  show(count: number): void {
    this.shown.value = Math.min(count, this.parts.length);
    this.parts.forEach((part, index) => part.classList.toggle("unrevealed", index >= count));
  }

  /** The focus goes to the new level, for a screen reader to read it and because the button may be gone. */
  showNext(): void {
    const part = this.parts[this.shown.peek()];
    this.show(this.shown.peek() + 1);
    part?.setAttribute("tabindex", "-1");
    part?.focus({ preventScroll: true });
    part?.scrollIntoView({ block: "nearest" });
  }
}
