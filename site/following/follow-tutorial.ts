import type { Session } from "../session/session.ts";

/** Lets the tutorial's text know the learner's code. If that cannot be downloaded, the text stays as it is. */
export function followTutorial(session: Session): void {
  const { course, engine } = session;
  if (!course) return;
  const grammar = import("../../runtime/steps/compare/grammar.ts").then(({ grammarFor }) =>
    grammarFor(engine.syntax),
  );
  Promise.all([import("./controls.tsx"), grammar]).then(
    ([{ addControls }, loaded]) => addControls(session, course, loaded),
    () => {},
  );
}
