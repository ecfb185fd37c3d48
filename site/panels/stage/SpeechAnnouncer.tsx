import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { StageStore } from "./stage-store.ts";

/** Speech may change every frame, far faster than it could be read aloud. */
const INTERVAL_MS = 700;

/** Tells screen readers what the sprites say. */
export function SpeechAnnouncer({ stage }: { readonly stage: StageStore }): VNode {
  const [spoken, setSpoken] = useState("");
  useEffect(() => {
    const timer = setInterval(() => {
      const texts = new Set(stage.state.peek().frame?.speech.map(({ text }) => text));
      setSpoken([...texts].slice(-3).join(" — "));
    }, INTERVAL_MS);
    return () => clearInterval(timer);
  }, [stage]);
  return (
    <p class="stage-narration visually-hidden" role="status">
      {spoken}
    </p>
  );
}
