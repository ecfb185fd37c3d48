import { workOffline } from "../offline/work-offline.ts";
import { readPageData } from "../ui/page-data.ts";
import { searchDialog } from "../reader/search-dialog.ts";

const page = readPageData();

let search: HTMLDialogElement | undefined;
document
  .getElementById("open-search")
  ?.addEventListener("click", () => (search ??= searchDialog(page)).showModal());

workOffline(page).catch((error: unknown) => console.info("This page will not work offline.", error));
