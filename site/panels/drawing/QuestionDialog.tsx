import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Question } from "../../../runtime/contracts/drawing-messages.ts";
import { t } from "../../../locales/translate.ts";
import { isComposing } from "../../ui/keyboard.ts";

interface QuestionDialogProps {
  readonly question: Question;
  onAnswer(answer: string | null): void;
}

/** A program's dialog. It covers only the drawing, so that Stop can still be pressed if the program keeps asking. */
export function QuestionDialog({ question, onAnswer }: QuestionDialogProps): VNode {
  const { kind, title, prompt, initial } = question;
  const form = useRef<HTMLFormElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const promptId = useId();
  useLayoutEffect(() => {
    if (field.current) field.current.value = initial;
    form.current?.querySelector<HTMLElement>("input, [type=submit]")?.focus();
    field.current?.select();
  }, [question]);

  return (
    <div
      class="drawing-dialog"
      role="dialog"
      aria-labelledby={promptId}
      onKeyDown={(event) => event.key === "Escape" && !isComposing(event) && onAnswer(null)}
    >
      <form
        ref={form}
        onSubmit={(event) => (event.preventDefault(), onAnswer(field.current?.value ?? "yes"))}
      >
        {title && <strong translate={false}>{title}</strong>}
        <p id={promptId} translate={!prompt}>
          {prompt || t("drawing.answer")}
        </p>
        {kind === "text" && (
          <input ref={field} aria-labelledby={promptId} autocomplete="off" autocapitalize="off" />
        )}
        <div class="drawing-dialog-buttons">
          {kind !== "message" && (
            <button type="button" class="button" onClick={() => onAnswer(kind === "text" ? null : "no")}>
              {t(kind === "text" ? "drawing.cancel" : "drawing.no")}
            </button>
          )}
          <button type="submit" class="button primary">
            {t(kind === "yes-no" ? "drawing.yes" : "drawing.ok")}
          </button>
        </div>
      </form>
    </div>
  );
}
