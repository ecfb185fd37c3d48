import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { PROJECT_LIMITS } from "../../runtime/project-file/limits.ts";
import { t } from "../../locales/translate.ts";
import { Dialog } from "./Dialog.tsx";
import { Button } from "./Button.tsx";

interface NameProps {
  readonly title: string;
  readonly action: string;
  readonly name: string;
  /** An ending that cannot be edited, such as a file's extension. */
  readonly suffix?: string;
  /** Gives the reason if the name is refused. */
  onName(name: string): string | void;
  onClose(): void;
}

export function NameDialog({ title, action, name, suffix = "", onName, onClose }: NameProps): JSX.Element {
  const [typed, setTyped] = useState(name);
  const [refusal, setRefusal] = useState("");
  const id = useId();
  function submit(event: Event): void {
    event.preventDefault();
    const reason = typed.trim() ? onName(typed.trim()) : t("workspace.nameNeeded");
    if (reason) setRefusal(reason);
    else onClose();
  }
  const button = <Button type="submit" variant="primary" label={action} form={id} />;
  return (
    <Dialog title={title} onClose={onClose} footer={button}>
      <form id={id} onSubmit={submit}>
        <label class="field">
          {t("workspace.newName")}
          <span>
            <input
              autofocus
              value={typed}
              maxLength={PROJECT_LIMITS.nameCharacters - suffix.length}
              aria-invalid={refusal !== ""}
              onFocus={({ currentTarget }) => currentTarget.select()}
              onInput={({ currentTarget }) => setTyped(currentTarget.value)}
            />
            {suffix}
          </span>
        </label>
        <p class="refusal" role="alert">
          {refusal}
        </p>
      </form>
    </Dialog>
  );
}
