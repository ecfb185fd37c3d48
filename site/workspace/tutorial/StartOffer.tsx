import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Notice } from "../../ui/Notice.tsx";
import { focusCodePane } from "../layout/skip-to-code.ts";
import type { Session } from "../../session/session.ts";
import { t } from "../../../locales/translate.ts";

export function startFromChapter(session: Session, chapter: number): void {
  const code = session.course?.chapters[chapter]?.startCode ?? session.code.peek();
  void session.replaceCode(code, t("workspace.beforeChapterStart", { chapter }));
  // Mark the earlier steps done, as the code cannot show a step whose lines a later one removed.
  const passed = session.course?.steps.filter((step) => step.chapter < chapter && !step.alternative) ?? [];
  session.markDone(...passed.map(({ slug }) => slug));
  session.announce(t("workspace.startedFromChapter", { chapter }));
}

/** For a learner who arrives in the middle of a tutorial with no work of their own. */
export function StartOffer({ session }: { session: Session }): JSX.Element | null {
  const [declinedAt, decline] = useState<number>();
  const chapter = session.progress?.chapter.value ?? 0;
  const initial = session.course?.initialCode.trim();
  const start = session.course?.chapters[chapter]?.startCode.trim() ?? initial;
  if (start === initial || declinedAt === chapter || session.code.value.trim() !== initial) return null;
  // Either answer takes the buttons away, and the focus would go with them.
  const answering = (answer: () => void) => (): void => {
    answer();
    focusCodePane();
  };
  return (
    <Notice text={t("workspace.startOffer", { chapter })}>
      <button class="button small primary" onClick={answering(() => startFromChapter(session, chapter))}>
        {t("workspace.startFromChapter", { chapter })}
      </button>
      <button class="button small quiet" onClick={answering(() => decline(chapter))}>
        {t("workspace.noThanks")}
      </button>
    </Notice>
  );
}
