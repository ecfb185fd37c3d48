import { readPageData } from "../ui/page-data.ts";
import { filterByDifficulty } from "../reader/difficulty-filter.ts";
import { showProgressOnCatalogue } from "../reader/show-progress.ts";
import { recoverProgress } from "../storage/progress.ts";

const showProgress = (): void => showProgressOnCatalogue(readPageData());

filterByDifficulty();
showProgress();
void recoverProgress(readPageData()).then(showProgress);
// Refresh when Back restores this page from the browser's cache, and when another tab saves progress.
addEventListener("pageshow", ({ persisted }) => persisted && showProgress());
addEventListener("storage", showProgress);
