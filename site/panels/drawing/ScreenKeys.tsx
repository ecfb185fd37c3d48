import type { VNode } from "preact";
import type { LiveDrawing } from "./live-drawing.ts";
import { HoldButton } from "./HoldButton.tsx";
import { t } from "../../../locales/translate.ts";

const KEYS = [
  ["ArrowLeft", "←", "left"],
  ["ArrowUp", "↑", "up"],
  ["ArrowDown", "↓", "down"],
  ["ArrowRight", "→", "right"],
  [" ", "␣", "space"],
] as const;

/** Keys for a program that wants them. The style sheet shows them where there is a touch screen. */
export function ScreenKeys({ drawing }: { readonly drawing: LiveDrawing }): VNode {
  const send = (key: string, down: boolean): void =>
    drawing.input({ kind: down ? "keyDown" : "keyUp", key, modifiers: 0 });
  return (
    <div class="drawing-keys" role="group" aria-label={t("drawing.keys")}>
      {KEYS.map(([key, symbol, name]) => (
        <HoldButton
          key={key}
          class="button"
          aria-label={t(`drawing.${name}`)}
          onHold={(down) => send(key, down)}
        >
          {symbol}
        </HoldButton>
      ))}
      <input
        aria-label={t("drawing.otherKeys")}
        placeholder="abc"
        autocapitalize="off"
        autocomplete="off"
        onInput={({ currentTarget }) => {
          for (const key of currentTarget.value) [true, false].forEach((down) => send(key, down));
          currentTarget.value = "";
        }}
      />
    </div>
  );
}
