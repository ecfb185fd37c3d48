import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import {
  bubbleCorner,
  placementAt,
  STAGE_WIDTH,
  watcherCorner,
  type Box,
  type Corner,
} from "../../../runtime/libraries/pytch/geometry.ts";
import type { StageStore } from "./stage-store.ts";

/** Only the frontmost bubbles and watchers are shown: a thousand clones may all speak at once. */
const MOST_SHOWN = 60;

interface PositionedProps {
  readonly class: string;
  /** The element's top left corner, given its size. Both are in stage pixels. */
  readonly corner: (box: Box) => Corner;
  readonly children: ComponentChildren;
}

function Positioned({ class: className, corner, children }: PositionedProps): VNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    const zoom = (element?.parentElement?.clientWidth ?? 0) / STAGE_WIDTH;
    if (!element || zoom === 0) return;
    const { left, top } = corner({ width: element.offsetWidth / zoom, height: element.offsetHeight / zoom });
    element.style.transform = `translate(calc(${left} * var(--px)), calc(${top} * var(--px)))`;
  });
  return (
    <div ref={ref} class={className}>
      {children}
    </div>
  );
}

/** Speech and watchers are text over the canvas, so that they stay sharp and screen readers find them. */
export function Overlays({ stage }: { readonly stage: StageStore }): VNode {
  const { frame, looks } = stage.state.value;
  return (
    <div class="stage-overlays" translate={false}>
      {frame?.watchers.slice(-MOST_SHOWN).map((watcher) => (
        <Positioned class="stage-watcher" corner={(box) => watcherCorner(watcher, box)}>
          {watcher.label} <b>{watcher.value}</b>
        </Positioned>
      ))}
      {frame?.speech.slice(-MOST_SHOWN).map(({ sprite, text }) => {
        const placement = placementAt(frame, sprite);
        const look = looks[placement.look];
        return (
          look && (
            <Positioned class="stage-bubble" corner={(box) => bubbleCorner(placement, look, box)}>
              <span>{text}</span>
            </Positioned>
          )
        );
      })}
    </div>
  );
}
