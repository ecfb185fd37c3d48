import type { PageData } from "../../runtime/contracts/page-data.ts";

export function readPageData(): PageData {
  return JSON.parse(document.getElementById("page-data")?.textContent ?? "");
}

declare global {
  interface DocumentEventMap {
    /** `#chapter` has been given another chapter's text without a page load. */
    "stepbook:chapter": CustomEvent<{ readonly chapter: number }>;
  }
}
