import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { element } from "../ui/elements.ts";
import "./preview-overlay.css";

// Diagnostics are in English, so the overlay is too.
const overlay = element("aside", { id: "preview-overlay", lang: "en" });
overlay.setAttribute("aria-label", "Preview");
overlay.setAttribute("aria-live", "polite");
document.body.append(overlay);

function itemOf({ severity, file, line, commit, message, hint }: Diagnostic): HTMLElement {
  const place = [file && (line ? `${file}:${line}` : file), commit && `commit ${commit.slice(0, 10)}`];
  const heading = element("strong", {}, [...place, severity].filter(Boolean).join(" "));
  const advice = hint ? element("p", { className: "hint" }, `hint: ${hint}`) : "";
  return element("li", {}, heading, " ", element("p", {}, message), advice);
}

/** A collapsible section of the overlay. Across updates it stays open or closed as the author left it. */
function part(id: string, tone: string, title: string, content: HTMLElement, open: boolean): HTMLElement {
  const earlier = document.getElementById(id) as HTMLDetailsElement | null;
  content.tabIndex = 0;
  const summary = element("summary", {}, title);
  return element(
    "details",
    { id, className: `notice ${tone}`, open: earlier?.open ?? open },
    summary,
    content,
  );
}

function counted(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

export function showOverlay(diagnostics: readonly Diagnostic[], uncommitted: readonly string[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const warnings = diagnostics.filter(({ severity }) => severity !== "error");
  const list = (some: readonly Diagnostic[]): HTMLElement => element("ul", {}, ...some.map(itemOf));
  const code = element("pre", { translate: false }, uncommitted.join("\n"));
  const parts = [
    errors.length > 0 && part("preview-errors", "bad", counted(errors.length, "error"), list(errors), true),
    warnings.length > 0 &&
      part("preview-warnings", "warn", counted(warnings.length, "warning"), list(warnings), false),
    uncommitted.length > 0 && part("preview-code", "", "Code that is not yet a step", code, true),
  ];
  overlay.replaceChildren(...parts.filter((made) => made !== false));
}

export function showDisconnected(): void {
  overlay.replaceChildren(
    element("p", { className: "notice warn" }, "stepbook dev has stopped. Waiting for it to start again…"),
  );
}
