import { readPageData } from "../ui/page-data.ts";
import { chapterUrl, fetchChapter, showChapter } from "./chapter-text.ts";
import { showDisconnected, showOverlay } from "./preview-overlay.ts";
import type { PreviewState } from "../../runtime/contracts/preview-state.ts";
import { keepScroll, rememberScroll } from "./scroll.ts";

const RECONNECT_MS = 500;

/** Goes to the chapter that is marked as work in progress: from the front matter, or when the mark moves. */
function goToWorkInProgress(
  { name, workInProgress }: NonNullable<PreviewState["working"]>,
  shown: number,
): boolean {
  const key = `stepbook work-in-progress ${name}`;
  const known = sessionStorage.getItem(key);
  sessionStorage.setItem(key, String(workInProgress));
  const moved = known === null ? shown === 0 : known !== String(workInProgress);
  if (!moved || workInProgress === undefined || workInProgress === shown) return false;
  location.assign(chapterUrl(name, workInProgress));
  return true;
}

async function follow(state: PreviewState): Promise<void> {
  const page = readPageData();
  const { tutorial } = page;
  const working = state.working?.name === tutorial?.name ? state.working : undefined;
  const relevant = state.diagnostics.filter(
    (one) => !tutorial || !one.tutorial || one.tutorial === tutorial.name,
  );
  showOverlay(relevant, working?.uncommitted ?? []);
  if (tutorial && working && goToWorkInProgress(working, tutorial.chapter)) return;
  if (state.editionUrl === page.editionUrl) return;
  if (!tutorial) return location.reload();

  const last = new Map(state.lastChapters).get(tutorial.name);
  if (last === undefined) return location.replace(page.base);
  if (last < tutorial.chapter) return location.replace(chapterUrl(tutorial.name, last));

  rememberScroll();
  const onlyTextChanged = (["appUrl", "tutorialsUrl", "enginesUrl"] as const).every(
    (url) => state[url] === page[url],
  );
  if (!onlyTextChanged) return location.reload();
  // If this fails, a newer state is on its way.
  const text = await fetchChapter(tutorial.chapter).catch(() => undefined);
  if (!text || readPageData().tutorial?.chapter !== tutorial.chapter) return;
  keepScroll(() => showChapter(text));
}

export function followPreview(): void {
  let following = Promise.resolve();
  const socket = new WebSocket(`ws://${location.host}/`);
  socket.onmessage = ({ data }) => (following = following.then(() => follow(JSON.parse(data))));
  socket.onclose = () => {
    showDisconnected();
    setTimeout(followPreview, RECONNECT_MS);
  };
}
