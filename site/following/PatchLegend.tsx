import type { JSX } from "preact";
import { t } from "../../locales/translate.ts";

/** How to read a patch, behind the "?" that the text of tutorials written for Pytch refers to. */
export function PatchLegend(): JSX.Element {
  return (
    <details>
      <summary aria-label={t("following.patchKey")} title={t("following.patchKey")}>
        ?
      </summary>
      <p class="notice">{t("following.patchKeyText")}</p>
    </details>
  );
}
