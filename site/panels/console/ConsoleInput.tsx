import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import type { Completions } from "../../../runtime/contracts/engine-protocol.ts";
import type { Runner } from "../../runner/runner.ts";
import type { ConsoleSession } from "./session.ts";
import { t } from "../../../locales/translate.ts";
import { commonStart, isUnfinished, newLineAfter } from "./typing.ts";
import { isComposing } from "../../ui/keyboard.ts";
import { plainCode } from "../../editor/typography.ts";
import { spliced } from "../../../runtime/per-method/splices.ts";
import { SmallButton } from "../../ui/Button.tsx";

const MOST_ROWS = 8;

export function ConsoleInput({ session, runner }: { session: ConsoleSession; runner: Runner }): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const rows = useSignal(1);
  const completions = useSignal<Completions | undefined>(undefined);
  /** How far back in the history the input is, and the draft to restore on returning. */
  const recall = useRef({ back: 0, draft: "" });
  const keysId = useId();
  const reading = session.state.value === "reading";
  const beforeCaret = (): string => box.current?.value.slice(0, box.current.selectionStart) ?? "";

  function changed(): void {
    rows.value = Math.min(box.current?.value.split("\n").length ?? 1, MOST_ROWS);
    completions.value = undefined;
  }

  function replace(text: string, from: number, to = box.current?.selectionEnd ?? 0): void {
    box.current?.setRangeText(text, from, to, "end");
    box.current?.focus();
    changed();
  }

  const replaceAll = (text: string): void => replace(text, 0, box.current?.value.length);

  function submit(): void {
    const text = box.current?.value ?? "";
    session.submit(reading ? text : spliced(text, ...plainCode(text)));
    recall.current.back = 0;
    replaceAll("");
  }

  async function complete(): Promise<void> {
    const before = beforeCaret();
    const answer = await runner.complete(before);
    if (beforeCaret() !== before) return;
    const typed = commonStart(answer.names) || answer.typed;
    replace(typed, before.length - answer.typed.length);
    if (answer.names.length !== 1) completions.value = { ...answer, typed };
  }

  function goBack(steps: number): boolean {
    const back = recall.current.back + steps;
    if (back < 0 || back > session.history.length) return false;
    const draft = recall.current.back === 0 ? (box.current?.value ?? "") : recall.current.draft;
    recall.current = { back, draft };
    replaceAll(back === 0 ? draft : (session.history.at(-back) ?? ""));
    return true;
  }

  function handled({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const [text, before] = [box.current?.value ?? "", beforeCaret()];
    if (key === "Enter") {
      const addsLine = !reading && (shiftKey || (isUnfinished(text) && !ctrlKey && !metaKey));
      if (addsLine) replace(newLineAfter(before), before.length);
      else submit();
    } else if (reading || shiftKey) return false;
    // Once the choices are showing, Tab moves on to them, so the box never traps the keyboard.
    else if (key === "Tab" && !completions.value && /[\p{L}\p{N}_.]$/u.test(before)) void complete();
    else if (key === "Backspace" && /\n( {4})+$/.test(before)) replace("", before.length - 4);
    else if (key === "ArrowUp" && !before.includes("\n")) return goBack(1);
    else if (key === "ArrowDown" && !text.includes("\n", before.length)) return goBack(-1);
    else return false;
    return true;
  }

  const choices = completions.value;
  return (
    <div class="console-entry">
      <div class="console-line">
        <span aria-hidden="true">{reading ? "?" : ">>>"}</span>
        <textarea
          ref={box}
          rows={rows.value}
          wrap="off"
          aria-label={t(reading ? "console.answer" : "console.entry")}
          aria-describedby={keysId}
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          spellcheck={false}
          onFocus={() => runner.warmUp()}
          onInput={changed}
          onKeyDown={(event) => !isComposing(event) && handled(event) && event.preventDefault()}
        />
      </div>
      <div class="console-completions" role="status" aria-label={t("console.completions")}>
        {choices?.names.length === 0 && t("console.no-completions")}
        {choices?.names.map((name) => (
          <button
            type="button"
            translate={false}
            onClick={() => replace(name, beforeCaret().length - choices.typed.length)}
          >
            {name.slice(name.lastIndexOf(".") + 1)}
          </button>
        ))}
      </div>
      <div class="console-buttons">
        <SmallButton variant="primary" label={t("console.enter")} onClick={submit} />
        {session.state.value === "idle" ? (
          <SmallButton label={t("console.complete")} onClick={complete} />
        ) : (
          <SmallButton variant="danger" label={t("console.stop")} onClick={() => session.stop()} />
        )}
        <SmallButton variant="quiet" label={t("console.clear")} onClick={() => session.clear()} />
        <span id={keysId} hidden>
          {t("console.keys")}
        </span>
      </div>
    </div>
  );
}
