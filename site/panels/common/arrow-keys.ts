import type { MessageKey } from "../../../locales/translate.ts";

/** The arrow keys, in the order of the on-screen keys. `dy` counts downwards. */
export const ARROW_KEYS: Record<string, { symbol: string; name: MessageKey; dx: number; dy: number }> = {
  ArrowLeft: { symbol: "←", name: "stage.ArrowLeft", dx: -1, dy: 0 },
  ArrowUp: { symbol: "↑", name: "stage.ArrowUp", dx: 0, dy: -1 },
  ArrowDown: { symbol: "↓", name: "stage.ArrowDown", dx: 0, dy: 1 },
  ArrowRight: { symbol: "→", name: "stage.ArrowRight", dx: 1, dy: 0 },
};
