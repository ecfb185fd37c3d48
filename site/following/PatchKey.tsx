import type { JSX } from "preact";
import { t } from "./text.ts";

/** How to read a patch, behind the "?" that the text of tutorials written for Pytch refers to. */
export function PatchKey(): JSX.Element {
  return (
    <details>
      <summary aria-label={t("patchKey")} title={t("patchKey")}>
        ?
      </summary>
      <p class="notice">{t("patchKeyText")}</p>
    </details>
  );
}
