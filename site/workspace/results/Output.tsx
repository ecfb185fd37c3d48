import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Session } from "../../session/session.ts";
import { t } from "../../../locales/translate.ts";
import { latinKey } from "../../ui/keyboard.ts";
import { ProblemCard } from "./ProblemCard.tsx";
import type { Transcript } from "../../session/transcript.ts";

function InputLine({ transcript, onAnswered }: { transcript: Transcript; onAnswered(): void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const { value: chunks } = transcript.chunks;
  useLayoutEffect(() => input.current?.focus(), []);
  const prompt = chunks.at(-1)?.text.split("\n").at(-1)?.trim().slice(-200);
  const answer = (text: string | null): void => {
    input.current!.value = "";
    // The input is about to be removed, so move the focus first.
    onAnswered();
    transcript.answer(text);
  };
  return (
    <form
      class="input-line"
      onSubmit={(event) => {
        event.preventDefault();
        answer(input.current!.value);
      }}
    >
      <input
        ref={input}
        aria-label={prompt ? `${t("workspace.yourAnswer")}: ${prompt}` : t("workspace.yourAnswer")}
        placeholder={t("workspace.yourAnswer")}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onKeyDown={(event) => {
          if (!event.ctrlKey || event.altKey || latinKey(event) !== "d") return;
          event.preventDefault();
          answer(null);
        }}
      />
      <button class="button">{t("workspace.send")}</button>
    </form>
  );
}

export function Output({ session }: { session: Session }): JSX.Element {
  const { transcript, runs } = session;
  const [chunks, problem] = [transcript.chunks.value, runs.problem.value];
  const [state, ending, reading] = [runs.state.value, runs.ending.value, transcript.reading.value];
  const scroller = useRef<HTMLDivElement>(null);
  const following = useRef(true);

  useLayoutEffect(() => {
    const box = scroller.current!;
    if (chunks.length === 0 || reading) following.current = true;
    const card = box.querySelector<HTMLElement>(".problem");
    if (card) box.scrollTop = card.offsetTop - 8;
    else if (following.current) box.scrollTop = box.scrollHeight;
  }, [chunks, problem, ending, reading]);

  const quiet = chunks.length === 0 && !problem && !reading;
  const status = state === "loading" ? "loading" : (ending ?? (quiet && "outputHint"));
  return (
    <div class="output">
      <div
        class="output-scroller"
        ref={scroller}
        role="log"
        aria-live="off"
        aria-label={t("workspace.output")}
        tabIndex={0}
        onScroll={({ currentTarget: box }) =>
          (following.current = box.scrollHeight - box.scrollTop - box.clientHeight < 30)
        }
      >
        {transcript.shortened.value && <p class="output-status">{t("workspace.outputShortened")}</p>}
        <pre class="output-text">
          {chunks.map(({ from, text }) => (
            <span class={`from-${from}`}>{text}</span>
          ))}
        </pre>
        {problem && <ProblemCard session={session} problem={problem} />}
        {status && <p class="output-status">{t(`workspace.${status}`)}</p>}
      </div>
      {reading && <InputLine transcript={transcript} onAnswered={() => scroller.current?.focus()} />}
    </div>
  );
}
