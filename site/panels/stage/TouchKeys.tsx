import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { keysUsedBy } from "../../../runtime/libraries/pytch/keys-used.ts";
import type { LiveStage } from "./live-stage.ts";
import { t } from "../../../locales/translate.ts";

const ARROWS = { ArrowLeft: "←", ArrowUp: "↑", ArrowDown: "↓", ArrowRight: "→" } as const;
const isArrow = (key: string): key is keyof typeof ARROWS => Object.hasOwn(ARROWS, key);

/** A button for each key that the program uses. The style sheet shows them where there is a touch screen. */
export function TouchKeys({ stage }: { readonly stage: LiveStage }): VNode | null {
  const code = stage.program.value?.code ?? "";
  const used = useMemo(() => keysUsedBy(code), [code]);
  if (used.length === 0) return null;
  const keys = [
    ...Object.keys(ARROWS).filter((key) => used.includes(key)),
    ...used.filter((key) => !isArrow(key)),
  ];
  return (
    <div class="stage-keys" role="group" aria-label={t("stage.keys")}>
      {keys.map((key) => (
        <button
          key={key}
          type="button"
          class="button"
          aria-label={isArrow(key) ? t(`stage.${key}`) : undefined}
          onPointerDown={() => stage.keys.press(key)}
          onPointerUp={() => stage.keys.release(key)}
          onPointerLeave={() => stage.keys.release(key)}
          onPointerCancel={() => stage.keys.release(key)}
          onContextMenu={(event) => event.preventDefault()}
          onClick={({ detail: pointerClicks }) => {
            if (pointerClicks > 0) return;
            stage.keys.press(key);
            stage.keys.release(key);
          }}
        >
          {isArrow(key) ? ARROWS[key] : key === " " ? t("stage.space") : key}
        </button>
      ))}
    </div>
  );
}
