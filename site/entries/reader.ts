import { readPageData } from "../ui/page-data.ts";
import { addCopyButtons } from "../reader/copy-buttons.ts";
import { markDoneChapters } from "../reader/show-progress.ts";
import { restoreScrollOnReturn } from "../reader/scroll.ts";
import { navigateInPlace } from "../reader/chapter-navigation.ts";

function enhanceChapter(): void {
  addCopyButtons();
  markDoneChapters(readPageData());
}

enhanceChapter();
document.addEventListener("stepbook:chapter", enhanceChapter);
restoreScrollOnReturn();
navigateInPlace();
