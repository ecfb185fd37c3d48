import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon.tsx";
import { Button } from "./Button.tsx";

export type MenuItem = readonly [label: string, act: () => void];

interface MenuProps {
  readonly label: string;
  readonly iconOnly?: boolean;
  readonly items: readonly MenuItem[];
}

/** A button that discloses a list of further buttons. */
export function Menu({ label, iconOnly, items }: MenuProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const close = (): void => (setOpen(false), opener.current?.focus());

  useEffect(() => {
    const closeIfOutside = ({ target }: Event): unknown =>
      menu.current?.contains(target as Node) || setOpen(false);
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin"]) {
      document.addEventListener(type, closeIfOutside, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  useEffect(() => {
    menu.current?.querySelector(".menu-items")?.scrollIntoView({ block: "nearest" });
  }, [open]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") close();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const buttons = [...menu.current!.querySelectorAll("button")];
    buttons.at((buttons.indexOf(event.target as HTMLButtonElement) + step) % buttons.length)?.focus();
  }

  return (
    <div class="menu" ref={menu} onKeyDown={onKeyDown}>
      <button
        ref={opener}
        class={iconOnly ? "button small icon quiet" : "button quiet"}
        title={label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon name="more" />
        <span class={iconOnly ? "visually-hidden" : "button-label"}>{label}</span>
      </button>
      {open && (
        <div class="menu-items card">
          {items.map(([text, act]) => (
            <Button key={text} variant="quiet" label={text} onClick={() => (close(), act())} />
          ))}
        </div>
      )}
    </div>
  );
}
