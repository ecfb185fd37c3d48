import { readPageData } from "../ui/page-data.ts";

const CHANGING_PARTS = ["page-data", "trail", "chapter", "pager"];

export function chapterUrl(name: string, chapter: number, root = readPageData().base): string {
  return `${root}learn/${encodeURIComponent(name)}/${chapter > 0 ? `${chapter}/` : ""}`;
}

/** A chapter's page as this tab's own deployment has it, so that the text always fits the loaded course. */
export async function fetchChapter(chapter: number): Promise<Document> {
  const { base, editionUrl, live, tutorial } = readPageData();
  const response = await fetch(
    `${chapterUrl(tutorial?.name ?? "", chapter, live ? base : editionUrl)}index.html`,
  );
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (!response.ok || !page.getElementById("chapter")) throw new Error(`${response.url} is not a chapter`);
  return page;
}

/** Replaces the chapter on this page with a fetched one, and leaves the workspace as it is. */
export function showChapter(page: Document): void {
  for (const id of CHANGING_PARTS) {
    document.getElementById(id)?.replaceChildren(...(page.getElementById(id)?.childNodes ?? []));
  }
  const chapter = readPageData().tutorial?.chapter ?? 0;
  document.getElementById("chapter")?.setAttribute("data-chapter", String(chapter));
  document.title = page.title;
  document.dispatchEvent(new CustomEvent("stepbook:chapter", { detail: { chapter } }));
}
