import type { Synced } from "../../authoring/sync/sync.ts";
import { hasErrors } from "../../common/diagnostic.ts";
import { print, report } from "../report.ts";
import { undoCommand, type StepFlags } from "./subcommand.ts";

export function printSyncResult({ remote, branches, undoOn, diagnostics }: Synced, flags: StepFlags): void {
  for (const { branch, received, sent } of branches) {
    if (received) print(`Received from ${remote}/${branch}: ${received}.`);
    if (sent) print(`Sent to ${remote}/${branch}: ${sent}.`);
  }
  report(diagnostics);
  const done = hasErrors(diagnostics)
    ? "Nothing was sent."
    : `${branches[0]?.branch} is the same here and at ${remote}.`;
  print(undoOn ? `${done} ${undoCommand(undoOn, flags)} takes back what changed here.` : done);
}
