import type { Command } from "../command.ts";
import type { DevOptions } from "../../dev/dev-server.ts";
import { formatDiagnostic } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { repeated } from "../flags.ts";
import { withProgress } from "../progress.ts";
import { printable } from "../report.ts";
import { portFlag } from "../site-flags.ts";

/** Unlike `report`, this leaves the exit status alone, since the author may go on to fix the fault. */
function onDiagnostics(diagnostics: readonly Diagnostic[]): void {
  console.error(`\n${printable(diagnostics.map(formatDiagnostic).join("\n")) || "Nothing left to mend."}`);
}

export default function define(command: Command): void {
  command
    .description("Preview the site as you write: each save and each commit shows at once.")
    .repositoryOption()
    .option("-b, --tip-revision <revision>", "show only this tutorial (repeatable)", repeated)
    .addOption(portFlag())
    .option("--no-cache", "neither read nor write the cache")
    .examples("stepbook dev", "stepbook dev -b chase --port 8080")
    .action(async (options: DevOptions) => {
      const { startPreview } = await import("../../dev/dev-server.ts");
      const { url } = await withProgress("Reading", () => startPreview({ ...options, onDiagnostics }));
      console.log(`The preview is at ${url}\nPress Ctrl+C to stop.`);
    });
}
