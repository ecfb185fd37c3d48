import type { ComponentChildren, VNode } from "preact";
import { t } from "../../../locales/translate.ts";
import { ARROW_KEYS } from "./arrow-keys.ts";
import { HoldButton } from "./HoldButton.tsx";

interface ScreenKeysProps {
  /** Each as `KeyboardEvent.key` names it. */
  readonly keys: readonly string[];
  /** The space bar's caption, and its name for screen readers if the caption is a symbol. */
  readonly space: { readonly text: string; readonly name?: string };
  readonly tapMs?: number;
  readonly children?: ComponentChildren;
  onHold(key: string, down: boolean): void;
}

/** On-screen keys for a running program. panels.css shows them only on a touch screen. */
export function ScreenKeys({ keys, space, tapMs, children, onHold }: ScreenKeysProps): VNode {
  return (
    <div class="screen-keys" role="group" aria-label={t("stage.keys")}>
      {keys.map((key) => {
        const arrow = ARROW_KEYS[key];
        const { text, name } =
          key === " " ? space : { text: arrow?.symbol ?? key, name: arrow && t(arrow.name) };
        return (
          <HoldButton
            key={key}
            class="button"
            translate={key === " "}
            aria-label={name}
            tapMs={tapMs}
            onHold={(down) => onHold(key, down)}
          >
            {text}
          </HoldButton>
        );
      })}
      {children}
    </div>
  );
}
