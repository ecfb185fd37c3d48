import { t } from "../../locales/translate.ts";
import { DEFAULT_ENGINE } from "../../runtime/contracts/engines.ts";
import type { Session } from "../session/session.ts";
import { lazy } from "../ui/lazy.tsx";

export const CropDialog = lazy(async () => (await import("./CropDialog.tsx")).CropDialog);

/** Only the stage heeds a crop, so it is not offered to a program that draws or that runs on another engine. */
export function canCrop({ engine, runs }: Session): boolean {
  return engine.name === DEFAULT_ENGINE && (runs.panel.value?.name ?? "stage") === "stage";
}

/** The message that files were added, which goes on to say if any of them is shown smaller than it is. */
export function addedMessage({ assets }: Session, names: readonly string[], added: string): string {
  const shrunk = assets.peek().some(({ name, crop }) => crop && crop.scale < 1 && names.includes(name));
  return shrunk ? `${added}${added.endsWith(".") ? "" : "."} ${t("files.fitted")}` : added;
}
