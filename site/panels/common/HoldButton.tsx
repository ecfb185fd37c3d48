import type { ButtonHTMLAttributes, VNode } from "preact";
import { useRef } from "preact/hooks";

interface HoldButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** How long a press lasts when it comes from a key or a screen reader. */
  readonly tapMs?: number;
  onHold(down: boolean): void;
}

/** A button that is down for as long as it is held. */
export function HoldButton({ onHold, tapMs = 250, ...attributes }: HoldButtonProps): VNode {
  const held = useRef(false);
  const set = (down: boolean) => (): void => {
    if (held.current !== down) onHold((held.current = down));
  };
  return (
    <button
      type="button"
      {...attributes}
      onPointerDown={set(true)}
      onPointerUp={set(false)}
      onPointerLeave={set(false)}
      onPointerCancel={set(false)}
      onContextMenu={(event) => event.preventDefault()}
      onClick={({ detail: pointerClicks }) => {
        if (pointerClicks > 0) return;
        set(true)();
        setTimeout(set(false), tapMs);
      }}
    />
  );
}
