import type { Session } from "../session/session.ts";

/** Adds step status and help buttons to the tutorial's text. If they fail to download, the text stays plain. */
export function followTutorial(session: Session): void {
  const { course, engine } = session;
  if (!course) return;
  const grammar = import("../../runtime/steps/compare/grammar.ts").then(({ grammarFor }) =>
    grammarFor(engine.syntax),
  );
  Promise.all([import("./chapter-controls.tsx"), grammar]).then(
    ([{ addControls }, loaded]) => addControls(session, course, loaded),
    () => {},
  );
}
