import { Display } from "../display/settings.ts";
import { workOffline } from "../offline/work-offline.ts";
import { readPageData } from "../ui/page-data.ts";
import { searchDialog } from "../reader/search-dialog.ts";

const page = readPageData();

let search: HTMLDialogElement | undefined;
document
  .getElementById("open-search")
  ?.addEventListener("click", () => (search ??= searchDialog(page)).showModal());

const display = new Display(page.base);
document.getElementById("open-display")?.addEventListener("click", async () => {
  const { showDisplayDialog } = await import("../display/display-dialog.ts");
  // A second click may arrive while the dialog is being downloaded.
  if (!document.querySelector(".display-settings[open]")) showDisplayDialog(display);
});

workOffline(page).catch((error: unknown) => console.info("This page will not work offline.", error));
