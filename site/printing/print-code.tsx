import { render } from "preact";
import { highlighterFor, type Highlighter } from "../../runtime/highlighting/highlight.ts";
import type { Session } from "../session/session.ts";
import { element } from "../ui/elements.ts";
import { Printout } from "./Printout.tsx";

const sheet = element("div", { className: "printout" });

/** Offline, the grammar may be missing. The code is then printed in one colour. */
const highlighterOf = ({ engine }: Session): Promise<Highlighter> =>
  highlighterFor(engine.syntax).catch(() => highlighterFor("plain"));

function addPrintout(session: Session, highlight: Highlighter): void {
  const { name, code } = session.project.current.peek();
  render(<Printout {...{ name, code, highlight }} byScript={session.programKind === "per-method"} />, sheet);
  document.body.append(sheet);
}

export async function printCode(session: Session): Promise<void> {
  addPrintout(session, await highlighterOf(session));
  print();
  // Phones draw the pages after `afterprint`, so the printout stays until the learner is back at work.
  for (const type of ["pointerdown", "keydown"])
    addEventListener(type, () => sheet.remove(), { once: true, capture: true });
}

/** Makes the browser's own Print command print the code, until `signal` aborts. */
export async function printCodeInsteadOfPage(session: Session, signal: AbortSignal): Promise<void> {
  const highlight = await highlighterOf(session);
  addEventListener("beforeprint", () => addPrintout(session, highlight), { signal });
  signal.addEventListener("abort", () => sheet.remove());
}
