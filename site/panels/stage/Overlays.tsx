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
import type { LiveStage } from "./live-stage.ts";

/** A thousand clones may all speak; the frontmost are the ones that could be read. */
const MOST_SHOWN = 60;

interface PlacedProps {
  readonly class: string;
  /** Gives the place in stage pixels from the size in stage pixels. */
  readonly corner: (box: Box) => Corner;
  readonly children: ComponentChildren;
}

function Placed({ class: className, corner, children }: PlacedProps): VNode {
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
export function Overlays({ stage }: { readonly stage: LiveStage }): VNode {
  const { frame, looks } = stage.scene.value;
  return (
    <div class="stage-overlays">
      {frame?.watchers.slice(-MOST_SHOWN).map((watcher) => (
        <Placed class="stage-watcher" corner={(box) => watcherCorner(watcher, box)}>
          {watcher.label} <b>{watcher.value}</b>
        </Placed>
      ))}
      {frame?.speech.slice(-MOST_SHOWN).map(({ sprite, text }) => {
        const placement = placementAt(frame, sprite);
        const look = looks[placement.look];
        return (
          look && (
            <Placed class="stage-bubble" corner={(box) => bubbleCorner(placement, look, box)}>
              <span>{text}</span>
            </Placed>
          )
        );
      })}
    </div>
  );
}
