import { t } from "../../locales/translate.ts";
import { element } from "../ui/elements.ts";
import type { Display } from "./settings.ts";

/** Percentages, each with a rule in styles/display.css. */
const SIZES = [100, 115, 150, 200];
const THEMES = ["system", "light", "dark"] as const;

export function showDisplayDialog(display: Display): void {
  function choices(name: "size" | "theme", options: [value: string, label: string][]): HTMLElement {
    const buttons = options.map(([value, label]) => {
      const checked = display.current[name] === value;
      const onchange = (): void => display.choose({ [name]: value });
      const input = element("input", { type: "radio", name, checked, onchange });
      return element("label", { className: "button" }, input, label);
    });
    return element("fieldset", {}, element("legend", {}, t(`display.${name}`)), ...buttons);
  }

  const contrast = element("input", { type: "checkbox", checked: display.current.contrast === "more" });
  contrast.onchange = () => display.choose({ contrast: contrast.checked ? "more" : "usual" });
  const close = element("button", { type: "button", className: "button quiet" }, t("reader.close"));
  const percent = new Intl.NumberFormat(document.documentElement.lang, { style: "percent" });
  const dialog = element(
    "dialog",
    { className: "display-settings" },
    element("header", {}, element("h2", {}, t("display.title")), close),
    choices(
      "size",
      SIZES.map((size) => [String(size), percent.format(size / 100)]),
    ),
    choices(
      "theme",
      THEMES.map((theme) => [theme, t(`display.${theme}`)]),
    ),
    element("label", {}, contrast, t("display.contrast")),
  );
  dialog.setAttribute("aria-label", t("display.title"));
  dialog.onclose = () => dialog.remove();
  dialog.onclick = ({ target, x, y }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    const onBackdrop = target === dialog && (x < left || x > right || y < top || y > bottom);
    if (onBackdrop || target === close) dialog.close();
  };
  document.body.append(dialog);
  dialog.showModal();
}
