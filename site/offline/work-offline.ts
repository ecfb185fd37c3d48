import type { PageData } from "../../runtime/contracts/page-data.ts";
import { chapterUrl } from "../reader/chapter-text.ts";
import { element } from "../ui/elements.ts";
import { t } from "../../locales/translate.ts";
import { holdDeployment, saveForOffline } from "./save.ts";

const RETRY_MS = 30_000;

/** Every page links to /play/, where the learner's own projects are, so every page saves it. */
function manifestPathsOf({ tutorial }: PageData): string[] {
  const play = "play/offline.json";
  if (tutorial) return [`${chapterUrl(tutorial.name, 0, "")}offline.json`, play];
  return document.getElementById("workspace") ? [play] : ["offline.json", play];
}

/** Saves what this page needs, once it has loaded. Where the browser does not allow that, the site still works. */
export async function workOffline(page: PageData): Promise<void> {
  if (page.live || !("serviceWorker" in navigator) || !("locks" in navigator)) return;
  if (document.readyState !== "complete") await new Promise((loaded) => addEventListener("load", loaded));
  await navigator.serviceWorker.register(`${page.base}service-worker.js`, { scope: page.base });
  await navigator.serviceWorker.ready;
  holdDeployment(page);
  for (;;) {
    try {
      await saveForOffline(page, manifestPathsOf(page));
      break;
    } catch (error) {
      // A dropped connection is a TypeError. A full or blocked cache is not worth retrying.
      if (!(error instanceof TypeError)) throw error;
      await new Promise((again) => {
        addEventListener("online", again, { once: true });
        setTimeout(again, RETRY_MS);
      });
    }
  }
  document.documentElement.dataset.offline = "ready";
  if (document.getElementById("workspace"))
    document
      .querySelector(".brand")
      ?.after(element("span", { className: "saved-offline" }, t("reader.savedOffline")));
}
