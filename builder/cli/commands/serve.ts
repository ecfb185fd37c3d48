import type { Command } from "../command.ts";
import { serveFolder } from "../../dev/serve.ts";
import { baseFlag, DEFAULT_OUTPUT, portFlag } from "../site-flags.ts";

export default function define(command: Command): void {
  command
    .description("Serve a built site on this computer.")
    .argument("[folder]", "the folder that `stepbook build` wrote", DEFAULT_OUTPUT)
    .addOption(baseFlag("the one it was built for"))
    .addOption(portFlag())
    .examples("stepbook serve _site --port 8080")
    .action(async (folder: string, options: { base?: string; port?: number }) => {
      const { url } = await serveFolder(folder, options);
      console.log(`The site is at ${url}\nPress Ctrl+C to stop.`);
    });
}
