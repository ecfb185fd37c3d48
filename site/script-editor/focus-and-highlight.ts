import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Place } from "../../runtime/per-method/place.ts";
import type { Session } from "../session/session.ts";

export const CHOSEN_ACTOR = '.actor[aria-pressed="true"]';

export interface ActorViewProps {
  readonly session: Session;
  readonly target: Place | undefined;
  /** Moves the focus once a change has been drawn. */
  focusAfter(selector: string): void;
}

export function useFocusAfter(root: RefObject<HTMLElement>): ActorViewProps["focusAfter"] {
  return (selector) => void setTimeout(() => root.current?.querySelector<HTMLElement>(selector)?.focus());
}

/** Scrolls an element into view and outlines it, again for each new `request`. */
export function useHighlight<T extends HTMLElement>(request: object | false | undefined): RefObject<T> {
  const ref = useRef<T>(null);
  useEffect(() => {
    const element = ref.current;
    if (!request || !element) return;
    const forget = (): void => element.removeAttribute("data-highlighted");
    element.setAttribute("data-highlighted", "");
    element.scrollIntoView({ block: "nearest", inline: "nearest" });
    const editor = element.closest(".script-editor");
    editor?.addEventListener("click", forget, { once: true });
    return () => (editor?.removeEventListener("click", forget), forget());
  }, [request]);
  return ref;
}
