import { decodeUrlPart } from "../../runtime/text/url.ts";
import { readPageData } from "../ui/page-data.ts";
import { fetchChapter, showChapter } from "./chapter-text.ts";
import { holdScroll, rememberScroll } from "./scroll.ts";

/** The chapter of this tutorial that a URL names, if any. */
function chapterAt({ origin, pathname }: URL | Location): number | undefined {
  const { base, tutorial } = readPageData();
  if (origin !== location.origin || !pathname.startsWith(base)) return undefined;
  const [, name, number] =
    /^learn\/([^/]+)\/(?:(\d+)\/)?(?:index\.html)?$/.exec(pathname.slice(base.length)) ?? [];
  return name && decodeUrlPart(name) === tutorial?.name ? Number(number ?? 0) : undefined;
}

/** Sets the focus and the scroll position as a page load would. */
function focusAndScroll(scroll: number | undefined): void {
  const anchor = document.getElementById(decodeUrlPart(location.hash.slice(1)));
  const start = anchor ?? document.querySelector<HTMLElement>("#chapter :is(h1, h2)");
  if (start && start.tabIndex < 0) start.tabIndex = -1;
  start?.focus({ preventScroll: true });
  if (anchor && scroll === undefined) anchor.scrollIntoView();
  else holdScroll(scroll ?? 0);
}

/** Changes chapter without a page load, which would end the learner's undo history and their running game. */
export function navigateInPlace(): void {
  const shown = (): number | undefined => readPageData().tutorial?.chapter;
  const reader = document.getElementById("reader");
  let latestVisit = 0;

  async function goTo(chapter: number, url: string, isNew: boolean): Promise<void> {
    const visit = ++latestVisit;
    reader?.setAttribute("aria-busy", "true");
    const page = await fetchChapter(chapter).catch(() => undefined);
    if (visit !== latestVisit) return;
    reader?.removeAttribute("aria-busy");
    // The deployment that this tab came from is gone, and a page load finds the new one.
    if (!page) return isNew ? location.assign(url) : location.reload();
    if (isNew) {
      rememberScroll();
      history.pushState({}, "", url);
    }
    showChapter(page);
    focusAndScroll(history.state?.scroll);
  }

  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
    const modified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || event.button !== 0;
    if (!(link instanceof HTMLAnchorElement) || link.target || modified || event.defaultPrevented) return;
    const chapter = chapterAt(new URL(link.href));
    if (chapter === undefined || (chapter === shown() && link.hash && link.pathname === location.pathname))
      return;
    event.preventDefault();
    if (chapter !== shown()) void goTo(chapter, link.href, true);
    else focusAndScroll(0);
  });

  addEventListener("popstate", () => {
    const chapter = chapterAt(location);
    if (chapter !== undefined && chapter !== shown()) return void goTo(chapter, location.href, false);
    latestVisit++;
    reader?.removeAttribute("aria-busy");
    if (history.state?.scroll !== undefined) holdScroll(history.state.scroll);
  });
}
