import { element, addLiveRegion } from "../ui/elements.ts";
import { t } from "../../locales/translate.ts";

const icon = (path: string): string =>
  `<svg class="line-icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>`;
const COPY = icon("M9 9h11v12H9zM15 5V3H4v12h1");
const COPIED = icon("M4 13l5 5L20 6");

const status = addLiveRegion();

async function copy(lines: HTMLElement, button: HTMLElement): Promise<void> {
  const show = (copied: boolean): void => {
    button.classList.toggle("copied", copied);
    button.innerHTML = copied ? COPIED : COPY;
    status.textContent = copied ? t("reader.copied") : "";
  };
  const text = lines.dataset.addedText ?? "";
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Pages served without HTTPS, as on a school's own network, have only `execCommand`.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    getSelection()?.selectAllChildren(lines);
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    if (!copied) return void (status.textContent = t("reader.copyByHand"));
    getSelection()?.removeAllRanges();
  }
  show(true);
  setTimeout(show, 1600, false);
}

export function addCopyButtons(): void {
  for (const lines of document.querySelectorAll<HTMLElement>("#chapter tbody.diff-add")) {
    if (!lines.dataset.addedText?.trim() || lines.querySelector(".copy-lines")) continue;
    const title = t("reader.copy");
    const button = element("button", { type: "button", className: "copy-lines", title, innerHTML: COPY });
    button.setAttribute("aria-label", title);
    button.addEventListener("click", () => void copy(lines, button));
    lines.querySelector("td:last-child")?.prepend(button);
  }
}
