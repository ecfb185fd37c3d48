const HOLD_MS = 3000;

const reader = document.getElementById("reader") as HTMLElement;
let release = (): void => {};

/** Browsers remember where a page was scrolled to, but not a part of one. */
export function rememberScroll(): void {
  history.replaceState({ ...history.state, scroll: reader.scrollTop }, "");
}

/** Scrolls, and stays there while pictures and controls arrive in the text, unless something else scrolls. */
export function holdScroll(top: number): void {
  release();
  reader.scrollTop = top;
  let reached = reader.scrollTop;
  const resizes = new ResizeObserver(() => {
    const atEnd = reader.scrollTop + reader.clientHeight >= reader.scrollHeight - 1;
    if (reader.scrollTop !== reached && !atEnd) return release();
    reader.scrollTop = top;
    reached = reader.scrollTop;
  });
  for (const part of reader.children) resizes.observe(part);
  reader.style.overflowAnchor = "none";
  const timer = setTimeout(() => release(), HOLD_MS);
  release = () => {
    clearTimeout(timer);
    resizes.disconnect();
    reader.style.overflowAnchor = "";
  };
}

export function keepScroll(change: () => void): void {
  const top = reader.scrollTop;
  change();
  holdScroll(top);
}

export function restoreScrollOnReturn(): void {
  if (history.state?.scroll > 0) holdScroll(history.state.scroll);
  let pause: ReturnType<typeof setTimeout> | undefined;
  reader.addEventListener("scroll", () => {
    clearTimeout(pause);
    pause = setTimeout(rememberScroll, 150);
  });
  addEventListener("popstate", () => clearTimeout(pause));
}
