import type { IncomingMessage } from "node:http";
import { WebSocketServer } from "ws";
import { encodePath } from "../../runtime/text/url.ts";
import { openCache } from "../cache/cache.ts";
import { chapterPath } from "../site-build/tutorial-view.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { openRepository } from "../git/open.ts";
import { requireCommit } from "../git/revisions.ts";
import type { Selection } from "../history/catalogue.ts";
import { watchRepository } from "./watch-repository.ts";
import { isForLoopback, serveOnLoopback } from "./file-server.ts";
import { previewMaker } from "./preview.ts";
import { faultsToShow, sourceReader } from "./sources.ts";

export interface DevOptions extends Pick<Selection, "repositoryPath" | "tipRevision"> {
  readonly port?: number;
  readonly cache?: boolean;
  /** Called whenever the diagnostics change. */
  readonly onDiagnostics?: (diagnostics: readonly Diagnostic[]) => void;
}

/** Any page can open a WebSocket to this machine, and diagnostics quote the author's unpublished work. */
function isOwnTab({ req }: { req: IncomingMessage }): boolean {
  return isForLoopback(req) && req.headers.origin === `http://${req.headers.host}`;
}

/** Serves the site from the working directory, and tells its tabs of each change. */
export async function startPreview(options: DevOptions): Promise<{ url: string; close(): Promise<void> }> {
  const repository = await openRepository(options.repositoryPath);
  const closers: (() => unknown)[] = [() => repository.close()];
  async function close(): Promise<void> {
    for (const closer of closers.splice(0).reverse()) await closer();
  }

  try {
    for (const revision of options.tipRevision ?? []) await requireCommit(repository, revision);
    const cache = openCache(repository, options.cache);
    const [readSources, makePreview] = [sourceReader(repository, options, cache), previewMaker(cache)];
    let preview = await makePreview(await readSources());
    const { server, url } = await serveOnLoopback((path) => preview.find(path), {
      base: "/",
      port: options.port,
      usualPort: 4200,
    });
    const tabs = new WebSocketServer({ server, verifyClient: isOwnTab, maxPayload: 1 });
    closers.push(
      () => server.close().closeAllConnections(),
      () => tabs.clients.forEach((tab) => tab.terminate()),
    );
    tabs.on("connection", (tab) =>
      tab.on("error", () => tab.terminate()).send(JSON.stringify(preview.state)),
    );
    if (preview.state.diagnostics.length > 0) options.onDiagnostics?.(preview.state.diagnostics);

    async function refresh(): Promise<void> {
      const before = preview.state;
      preview = await readSources()
        .then(makePreview)
        .catch((error: unknown) => ({ ...preview, state: { ...before, diagnostics: faultsToShow(error) } }));
      const { state } = preview;
      const message = JSON.stringify(state);
      if (message !== JSON.stringify(before)) tabs.clients.forEach((tab) => tab.send(message));
      if (JSON.stringify(state.diagnostics) !== JSON.stringify(before.diagnostics))
        options.onDiagnostics?.(state.diagnostics);
    }
    closers.push(await watchRepository(repository, refresh));

    const { working } = preview.state;
    return {
      url: url + (working ? encodePath(chapterPath(working.name, working.workInProgress ?? 0)) : ""),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
