import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../../locales/translate.ts";

interface Props {
  readonly prompt: string;
  readonly onAnswer: (answer: string) => void;
}

export function QuestionForm({ prompt, onAnswer }: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    // A question must not pull the cursor out of the code that the learner is typing.
    if (!document.activeElement?.matches("input, textarea, [contenteditable]")) input.current?.focus();
  }, []);
  return (
    <form
      class="stage-question"
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(input.current?.value ?? "");
      }}
    >
      <label>
        <span class={prompt ? "" : "visually-hidden"} translate={!prompt}>
          {prompt || t("stage.yourAnswer")}
        </span>
        <input ref={input} type="text" autocomplete="off" autocapitalize="off" spellcheck={false} />
      </label>
      <button class="button primary">{t("stage.answer")}</button>
    </form>
  );
}
