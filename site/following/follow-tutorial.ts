import type { Session } from "../session/session.ts";

/** Adds step status and help buttons to the tutorial's text. If they fail to download, the text stays plain. */
export function followTutorial(session: Session): void {
  const { course } = session;
  if (!course) return;
  import("./chapter-controls.tsx").then(({ addControls }) => addControls(session, course)).catch(() => {});
}
