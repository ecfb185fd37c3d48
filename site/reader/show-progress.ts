import type { PageData } from "../../runtime/contracts/page-data.ts";
import { readProgress } from "../storage/progress.ts";
import type { Progress } from "../storage/records.ts";
import { chapterToContinue } from "./chapter-to-continue.ts";
import { element } from "../ui/elements.ts";
import { t } from "../../locales/translate.ts";

/** A redeployed tutorial may have other steps than the learner saw, so only its present steps are counted. */
function countSteps(holder: HTMLElement, progress: Progress | undefined): { done: number; count: number } {
  const slugs = holder.dataset.steps?.split(" ").filter(Boolean) ?? [];
  return { done: slugs.filter((slug) => progress?.doneSteps.includes(slug)).length, count: slugs.length };
}

export function markDoneChapters(page: PageData): void {
  const progress = readProgress(page).get(page.tutorial?.name ?? "");
  for (const stop of document.querySelectorAll<HTMLElement>("#trail a[data-steps]")) {
    const { done, count } = countSteps(stop, progress);
    stop.classList.toggle("done", done === count);
    const name = `${stop.textContent?.trim()}. ${stop.title}`;
    stop.setAttribute("aria-label", done === count ? `${name} (${t("reader.done")})` : name);
  }
}

/** Adds the progress bar and "Continue" to a card. */
function showOnCard(
  card: HTMLElement,
  progress: Progress,
  chapter: number,
): { href: string; label: string; finished: boolean } {
  const start = card.querySelector("h3 a") as HTMLAnchorElement;
  const href = chapter > 0 ? `${start.pathname}${chapter}/` : start.pathname;
  const label = t("reader.continueWith", { title: start.text });
  const { done, count } = countSteps(card, progress);
  const finished = count > 0 && done === count;
  const words = finished ? t("reader.finished") : t("reader.stepsDone", { done, count });
  const bar = count > 0 ? element("label", {}, words, element("progress", { max: count, value: done })) : "";
  const link = element("a", { className: "button small primary", href }, t("reader.continue"));
  link.setAttribute("aria-label", label);
  card.querySelector(".card-progress")?.remove();
  card.append(element("div", { className: "card-progress" }, bar, link));
  return { href, label, finished };
}

/** Shows progress on each card, and points the main button at the tutorial last worked on. */
export function showProgressOnCatalogue(page: PageData): void {
  const all = readProgress(page);
  const started = [...document.querySelectorAll<HTMLElement>(".tutorial-card")].flatMap((card) => {
    const course = page.courses?.find(({ name }) => name === card.dataset.tutorialName);
    const progress = course && all.get(course.name);
    if (!progress || (progress.chapter === 0 && progress.doneSteps.length === 0)) return [];
    const shown = showOnCard(card, progress, chapterToContinue(course, progress));
    return { ...shown, visitedAt: progress.visitedAt };
  });
  const [latest] = started.filter(({ finished }) => !finished).sort((a, b) => b.visitedAt - a.visitedAt);
  const startLink = document.querySelector<HTMLAnchorElement>("#start-link");
  if (!latest || !startLink) return;
  startLink.href = latest.href;
  startLink.firstElementChild?.replaceChildren(latest.label);
}
