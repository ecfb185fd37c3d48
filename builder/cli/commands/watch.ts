import type { Command } from "../command.ts";
import { watchTutorial, type WatchOptions } from "../../dev/pytch-watch.ts";
import { repeated, wholeNumber } from "../flags.ts";
import { print, report } from "../report.ts";

export default function define(command: Command): void {
  command
    .description("Send the code and text to the Pytch web app whenever they are saved.")
    .argument("[folder]", "the tutorial's folder")
    .repositoryOption()
    .option("-b, --tip-revision <rev>", "the tutorial's branch, or any revision", "HEAD")
    .option("--port <number>", "the WebSocket's port on 127.0.0.1", wholeNumber, 4111)
    .option("--allow-origin <origin>", "another site that may connect (repeatable)", repeated)
    .examples("stepbook watch chase")
    .action(async (folder: string | undefined, flags: WatchOptions) => {
      if (flags.port > 65_535) command.error("error: a port is a number up to 65535");
      const { name, port } = await watchTutorial({ ...flags, folder, onDiagnostics: report });
      print(`Watching ${name} on ws://127.0.0.1:${port}/ (Ctrl+C stops)`);
    });
}
