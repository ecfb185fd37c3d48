import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { STEP, type HelpLevels } from "./help-levels.ts";
import { t } from "../../locales/translate.ts";
import { SmallButton } from "../ui/Button.tsx";

export function HelpButtons({ levels }: { levels: HelpLevels }): JSX.Element {
  const { parts } = levels;
  const shown = levels.shown.value;
  const more = useRef<HTMLButtonElement>(null);
  const isAnswer = (part: Element): boolean => part.matches(STEP) || part.querySelector(STEP) !== null;
  const hints = parts.filter((part) => !isAnswer(part));
  const next = parts[shown];
  const hide = (): void => {
    levels.show(0);
    setTimeout(() => more.current?.focus());
  };
  return (
    <>
      {next && (
        <button class="button small quiet" ref={more} onClick={() => levels.showNext()}>
          {isAnswer(next)
            ? t("following.showAnswer")
            : hints.length > 1
              ? t("following.hintOf", { number: hints.indexOf(next) + 1, count: hints.length })
              : t("following.hint")}
        </button>
      )}
      {shown > 0 && <SmallButton variant="quiet" label={t("following.hideHelp")} onClick={hide} />}
    </>
  );
}
