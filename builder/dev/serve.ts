import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { Server } from "node:http";
import { join } from "node:path";
import { readLedger } from "../site-build/ledger.ts";
import { fault } from "../common/diagnostic.ts";
import { serveOnLoopback } from "./file-server.ts";

/** Serves a built site on loopback, by default under the base that it was built for. */
export async function serveFolder(
  folder: string,
  { base, port }: { readonly base?: string; readonly port?: number },
): Promise<{ server: Server; url: string }> {
  if (!existsSync(join(folder, "index.html"))) {
    const hint = "make one with `stepbook build -o FOLDER`";
    throw fault({ code: "no-site", file: folder, message: "there is no site in this folder", hint });
  }
  const find = (path: string): Promise<Uint8Array | undefined> =>
    readFile(join(folder, path)).catch(() => undefined);
  return serveOnLoopback(find, {
    base: base ?? readLedger(folder).deployments[0]?.base ?? "/",
    port,
    usualPort: 4100,
  });
}
