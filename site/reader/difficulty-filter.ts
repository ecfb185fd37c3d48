import { addLiveRegion } from "../ui/elements.ts";
import { t } from "../../locales/translate.ts";

/** The choice is kept in the URL, so that it survives Back and a teacher can link to it. */
export function filterByDifficulty(): void {
  const chips = [...document.querySelectorAll<HTMLButtonElement>("#difficulty-filter button")];
  const cards = [...document.querySelectorAll<HTMLElement>(".tutorial-card")];
  const status = addLiveRegion();

  function show(difficulty: string): number {
    for (const chip of chips) chip.setAttribute("aria-pressed", String(chip.value === difficulty));
    for (const card of cards) card.hidden = difficulty !== "" && card.dataset.difficulty !== difficulty;
    return cards.filter((card) => !card.hidden).length;
  }

  const linked = new URLSearchParams(location.search).get("difficulty");
  show(chips.find(({ value }) => value === linked)?.value ?? "");
  for (const chip of chips) {
    chip.addEventListener("click", () => {
      status.textContent = t("reader.shown", { count: show(chip.value) });
      const query = chip.value && `?${new URLSearchParams({ difficulty: chip.value })}`;
      history.replaceState(null, "", location.pathname + query);
    });
  }
}
