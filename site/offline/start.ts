import type { PageData } from "../page-data.ts";
import { chapterUrl } from "../reader/chapter-text.ts";
import { element } from "../reader/elements.ts";
import { t } from "../reader/t.ts";
import { holdDeployment, saveForOffline } from "./save.ts";

const RETRY_MS = 30_000;

function kitPathOf({ tutorial }: PageData): string {
  if (tutorial) return `${chapterUrl(tutorial.name, 0, "")}offline.json`;
  return document.getElementById("workspace") ? "play/offline.json" : "offline.json";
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
      await saveForOffline(page, kitPathOf(page));
      break;
    } catch (error) {
      // A dropped connection is a TypeError. A full or blocked cache will not mend by waiting.
      if (!(error instanceof TypeError)) throw error;
      await new Promise((again) => {
        addEventListener("online", again, { once: true });
        setTimeout(again, RETRY_MS);
      });
    }
  }
  document.documentElement.dataset.offline = "ready";
  if (page.tutorial)
    document
      .querySelector(".brand")
      ?.after(element("span", { className: "saved-offline" }, t("savedOffline")));
}
