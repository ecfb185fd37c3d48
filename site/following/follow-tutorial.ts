import type { Session } from "../workspace/session.ts";

/** Lets the tutorial's text know the learner's code. If that cannot be downloaded, the text stays as it is. */
export function followTutorial(session: Session): void {
  const { course, engine } = session;
  if (!course) return;
  const grammar = import("../../runtime/program/compare/grammar.ts").then(({ grammarFor }) =>
    grammarFor(engine.syntax),
  );
  Promise.all([import("./controls.tsx"), grammar]).then(
    ([{ addControls }, loaded]) => addControls(session, course, loaded),
    () => {},
  );
}
