import { readPageData } from "../ui/page-data.ts";
import { addCopyButtons } from "../reader/copy-buttons.ts";
import { tickTrail } from "../reader/progress.ts";
import { restoreScrollOnReturn } from "../reader/scroll.ts";
import { turnPagesInPlace } from "../reader/turn-pages.ts";

function dressChapter(): void {
  addCopyButtons();
  tickTrail(readPageData());
}

dressChapter();
document.addEventListener("stepbook:chapter", dressChapter);
restoreScrollOnReturn();
turnPagesInPlace();
