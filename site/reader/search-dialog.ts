import type { PageData } from "../../runtime/contracts/page-data.ts";
import { element } from "../ui/elements.ts";
import { findChapters, type SearchResult } from "./pagefind.ts";
import { isComposing } from "../ui/keyboard.ts";
import { t } from "../../locales/translate.ts";

const PAGE_SIZE = 8;

function itemOf({ url, title, tutorial, excerpt }: SearchResult): HTMLElement {
  const words = excerpt.map((piece, index) =>
    index % 2 === 1 && piece ? element("mark", {}, piece) : piece,
  );
  const heading = [element("small", {}, tutorial), " ", element("strong", {}, title), " "];
  return element("li", {}, element("a", { href: url }, ...heading, element("span", {}, ...words)));
}

export function searchDialog(page: PageData): HTMLDialogElement {
  const box = element("input", { type: "search", placeholder: t("reader.search"), autocomplete: "off" });
  const close = element("button", { type: "button", className: "button quiet" }, t("reader.close"));
  const status = element("p");
  const list = element("ul");
  const more = element("button", { type: "button", className: "button", hidden: true }, t("reader.more"));
  const header = element("header", {}, box, close);
  const dialog = element("dialog", { className: "search" }, header, status, list, more);
  for (const named of [dialog, box]) named.setAttribute("aria-label", t("reader.search"));
  status.setAttribute("role", "status");

  async function show(count: number): Promise<void> {
    const typed = box.value;
    const words = typed.trim();
    try {
      const found = words ? await findChapters(page, words) : [];
      const results = await Promise.all(found.slice(0, count).map((load) => load()));
      if (box.value !== typed) return;
      list.replaceChildren(...results.map(itemOf));
      more.hidden = found.length <= count;
      status.textContent =
        words && t(found.length > 0 ? "reader.found" : "reader.nothingFound", { count: found.length, words });
    } catch {
      if (box.value === typed) status.textContent = t("reader.searchFailed");
    }
  }

  let pause: ReturnType<typeof setTimeout> | undefined;
  box.addEventListener("input", () => {
    clearTimeout(pause);
    pause = setTimeout(show, 120, PAGE_SIZE);
  });
  more.addEventListener("click", async () => {
    const count = list.children.length;
    await show(count + PAGE_SIZE);
    list.querySelectorAll("a")[count]?.focus();
  });
  dialog.addEventListener("click", ({ target }) => {
    if (target === close || (target instanceof Element && target.closest("a"))) dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    if (isComposing(event)) return;
    const stops = [box, ...list.querySelectorAll("a")];
    const at = stops.findIndex((stop) => stop === event.target);
    if (event.key === "Escape") dialog.close();
    else if (event.key === "ArrowDown" || (event.key === "Enter" && at === 0)) stops[at + 1]?.focus();
    else if (event.key === "ArrowUp") stops[at - 1]?.focus();
    else return;
    event.preventDefault();
  });
  document.body.append(dialog);
  return dialog;
}
