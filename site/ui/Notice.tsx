import type { ComponentChildren, JSX } from "preact";
import { t } from "../../locales/translate.ts";
import { SmallButton } from "./Button.tsx";

interface NoticeProps {
  readonly text: string;
  readonly tone?: "warn" | "bad";
  /** What the learner can do about it. */
  readonly children?: ComponentChildren;
}

export function Notice({ text, tone, children }: NoticeProps): JSX.Element {
  return (
    <div class={`notice with-actions ${tone ?? ""}`} role={tone ? "alert" : "status"}>
      <p>{text}</p>
      {children && <div class="button-row">{children}</div>}
    </div>
  );
}

/** Browsers remember a script that failed to download until the page is reloaded. */
export function CannotLoad({ text = t("workspace.partMissing") }: { text?: string }): JSX.Element {
  return (
    <Notice text={text} tone="bad">
      <SmallButton label={t("workspace.reload")} onClick={() => location.reload()} />
    </Notice>
  );
}
