import { readPageData } from "../ui/page-data.ts";
import { filterByDifficulty } from "../reader/difficulty-filter.ts";
import { showProgressOnCatalogue } from "../reader/progress.ts";
import { recoverProgress } from "../storage/progress.ts";

const showProgress = (): void => showProgressOnCatalogue(readPageData());

filterByDifficulty();
showProgress();
void recoverProgress(readPageData()).then(showProgress);
// Back can bring this page out of the browser's memory, and another tab can be at work meanwhile.
addEventListener("pageshow", ({ persisted }) => persisted && showProgress());
addEventListener("storage", showProgress);
