import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { LocalRecords } from "../../storage/local-records.ts";

interface DividerProps {
  /** It sets `--NAME-width` or `--NAME-height` on the box that it divides, whichever the style sheet uses. */
  readonly name: string;
  readonly label: string;
  readonly base: string;
  /** The box to divide, if that is not the divider's parent. */
  readonly within?: HTMLElement;
}

const [MIN, MAX, KEY_STEP] = [15, 85, 3];
/** A click moves the divider to the next of these positions, for learners who cannot drag. */
const STOPS = [30, 50, 70];
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** A draggable divider after a flex box's first child. Positions are percentages, and are remembered. */
export function Divider({ name, label, base, within }: DividerProps): JSX.Element {
  const divider = useRef<HTMLDivElement>(null);
  const press = useRef<{ at: number; from: number; dragged: boolean }>();
  const [{ vertical, position }, setMeasured] = useState({ vertical: true, position: 50 });
  const saved = new LocalRecords<{ position: number }>(base, "layout", 1);
  const box = (): HTMLElement => within ?? divider.current!.parentElement!;
  const along = ({ x, y }: { x: number; y: number }, sideBySide = vertical): number => {
    const { left, top, width, height } = box().getBoundingClientRect();
    return 100 * (sideBySide ? (x - left) / width : (y - top) / height) || 0;
  };

  function measure(): void {
    const sideBySide = getComputedStyle(box()).flexDirection === "row";
    const rectangle = divider.current!.getBoundingClientRect();
    setMeasured({ vertical: sideBySide, position: along(rectangle, sideBySide) });
  }

  function move(to: number): void {
    const property = `--${name}-${vertical ? "width" : "height"}`;
    const allowed = Math.min(MAX, Math.max(MIN, to));
    box().style.setProperty(property, `${allowed}%`);
    saved.set(property, { position: allowed });
    measure();
  }

  useLayoutEffect(() => {
    for (const property of [`--${name}-width`, `--${name}-height`]) {
      const remembered = Number(saved.get(property)?.position);
      if (remembered) box().style.setProperty(property, `${remembered}%`);
    }
    const observer = new ResizeObserver(measure);
    observer.observe(divider.current!);
    return () => observer.disconnect();
  }, []);

  return (
    <div
      ref={divider}
      class="divider"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={vertical ? "vertical" : "horizontal"}
      aria-valuenow={Math.round(position)}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        press.current = { at: along(event), from: position, dragged: false };
      }}
      onPointerMove={(event) => {
        if (!press.current) return;
        const moved = along(event) - press.current.at;
        if ((press.current.dragged ||= Math.abs(moved) > 0.5)) move(press.current.from + moved);
      }}
      onPointerUp={() => {
        if (press.current?.dragged === false) move(STOPS.find((stop) => stop > position + 5) ?? STOPS[0]!);
      }}
      onLostPointerCapture={() => (press.current = undefined)}
      onKeyDown={(event) => {
        const step = ARROWS[event.key];
        const to = step ? position + step * KEY_STEP : { Home: MIN, End: MAX }[event.key];
        if (to === undefined) return;
        event.preventDefault();
        move(to);
      }}
    />
  );
}
