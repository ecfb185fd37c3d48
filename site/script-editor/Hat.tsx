import type { ComponentChildren, JSX } from "preact";
import type { Actor, HatBlock } from "../../runtime/contracts/per-method.ts";
import { hatParts } from "../../runtime/per-method/labels.ts";

interface HatProps {
  readonly event: HatBlock;
  readonly actor: Actor;
  /** Stands in for the key or the message. */
  readonly children?: ComponentChildren;
}

/** The same markup as a step's hat block in the text, which the builder writes. */
export function Hat({ event, actor, children }: HatProps): JSX.Element {
  const { before, slot, after } = hatParts(event, actor.kind);
  return (
    <span class={`hat hat-${event.kind}`}>
      {before}
      {slot !== undefined &&
        (children ?? (
          <span class="hat-slot" translate={false}>
            {slot}
          </span>
        ))}
      {after}
    </span>
  );
}
