import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";

/** The style sheet fills the window whenever this is on, so it works too where a browser has no full screen. */
export function useFullScreen(element: RefObject<HTMLElement>): [on: boolean, toggle: () => void] {
  const [on, setOn] = useState(false);
  useEffect(() => {
    if (!on) return;
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener("fullscreenchange", () => setOn(Boolean(document.fullscreenElement)), {
      signal,
    });
    document.addEventListener("keydown", ({ key }) => key === "Escape" && setOn(false), { signal });
    return () => {
      listening.abort();
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, [on]);

  function toggle(): void {
    if (!on && document.fullscreenEnabled) element.current?.requestFullscreen().catch(() => {});
    setOn(!on);
  }
  return [on, toggle];
}
