import type { Synced } from "../../authoring/sync/sync.ts";
import { hasErrors } from "../../common/diagnostic.ts";
import { report } from "../report.ts";
import { say, undoCommand, type StepFlags } from "./subcommand.ts";

export function announceSync({ remote, branches, undoOn, diagnostics }: Synced, flags: StepFlags): void {
  for (const { branch, received, sent } of branches) {
    if (received) say(`Received from ${remote}/${branch}: ${received}.`);
    if (sent) say(`Sent to ${remote}/${branch}: ${sent}.`);
  }
  report(diagnostics);
  const done = hasErrors(diagnostics)
    ? "Nothing was sent."
    : `${branches[0]?.branch} is the same here and at ${remote}.`;
  say(undoOn ? `${done} ${undoCommand(undoOn, flags)} takes back what changed here.` : done);
}
