import { watch } from "chokidar";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { basename, dirname, join, resolve } from "node:path";
import { WebSocketServer, type WebSocket } from "ws";
import { bundleRevision } from "../bundle/bundle.ts";
import { loadConfigFor } from "../config/load.ts";
import { fault, hasErrors } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { openRepository } from "../git/open.ts";
import type { Repository } from "../git/repository.ts";
import { requireCommit } from "../git/revisions.ts";
import { noting } from "../common/faults.ts";
import { readFromDisk, textOf } from "../history/folder.ts";
import { readLayout, workingFolder } from "../history/layout.ts";

export interface WatchOptions {
  /** The tutorial's folder in the working directory, by which the repository is found if it is not named. */
  readonly folder?: string;
  readonly repositoryPath?: string;
  readonly tipRevision: string;
  readonly port: number;
  /** Web origins that may connect, besides this machine's and Pytch's. */
  readonly allowOrigin?: readonly string[];
  readonly onDiagnostics: (diagnostics: readonly Diagnostic[]) => void;
}

export interface Watcher {
  readonly name: string;
  readonly port: number;
  close(): Promise<void>;
}

type Kind = "code" | "tutorial";

/** Browsers let any page open a WebSocket to this machine, and other sites must not read the author's drafts. */
const TRUSTED_ORIGIN =
  /^(https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?|https:\/\/([\w-]+\.)*pytch\.org)$/;

async function listen({ port, allowOrigin = [] }: WatchOptions): Promise<WebSocketServer> {
  const verifyClient = ({ origin }: { origin?: string }): boolean =>
    origin === undefined || TRUSTED_ORIGIN.test(origin) || allowOrigin.includes(origin);
  const server = new WebSocketServer({ host: "127.0.0.1", port, verifyClient, maxPayload: 65_536 });
  await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE") throw error;
    const hint = "stop the other watcher, or choose another --port";
    throw fault({ code: "port-in-use", message: `port ${port} is in use`, hint });
  });
  return server.on("connection", (client: WebSocket) => {
    // Drop a client that disconnects or sends bad data, and keep serving the others.
    client.on("error", () => client.terminate());
    client.send(JSON.stringify({ kind: "info", message: "connected" }));
  });
}

async function start(repository: Repository, options: WatchOptions): Promise<Watcher> {
  const { tipRevision: revision, onDiagnostics } = options;
  const { engines } = await loadConfigFor(repository);
  const { name, codePath } = await readLayout(repository, await requireCommit(repository, revision), engines);
  if (options.folder !== undefined && basename(resolve(options.folder)) !== name) {
    const message = `the tutorial at ${revision} is ${name}, not ${options.folder}`;
    throw fault({ code: "other-tutorial", message, hint: "name its branch with -b" });
  }
  workingFolder(repository, name);
  const folder = join(repository.workTree ?? "", name);
  const codeFile = join(folder, codePath);
  const server = await listen(options);

  async function contentOf(kind: Kind, diagnostics: Diagnostic[]): Promise<string | undefined> {
    if (kind === "code") return textOf(await readFromDisk(codeFile));
    const bundle = await bundleRevision(repository, revision, { engines, workingDirectory: "text" });
    diagnostics.push(...bundle.diagnostics);
    return hasErrors(diagnostics) ? undefined : new TextDecoder().decode(bundle.files.get("tutorial.html"));
  }

  async function send(kind: Kind): Promise<void> {
    const diagnostics: Diagnostic[] = [];
    const text = await noting(diagnostics, {}, () => contentOf(kind, diagnostics)).catch((error: Error) => {
      // A file may be gone again by the time we read it, as when the author switches branch.
      diagnostics.push({ severity: "warning", code: "system-error", message: error.message });
    });
    onDiagnostics(diagnostics);
    if (text === undefined) return;
    for (const client of server.clients) client.send(JSON.stringify({ tutorial_name: name, kind, text }));
  }

  let sending = Promise.resolve();
  const awaitWriteFinish = { stabilityThreshold: 40, pollInterval: 10 };
  const files = watch([...new Set([folder, dirname(codeFile)])], {
    depth: 0,
    ignoreInitial: true,
    awaitWriteFinish,
  });
  files.on("all", (event, path) => {
    const kind = path === codeFile ? "code" : /^tutorial\.md$/i.test(basename(path)) ? "tutorial" : undefined;
    if (kind && (event === "add" || event === "change")) sending = sending.then(() => send(kind));
  });
  await once(files, "ready");
  return {
    name,
    port: (server.address() as AddressInfo).port,
    async close() {
      await files.close();
      await sending;
      for (const client of server.clients) client.terminate();
      server.close();
      await repository.close();
    },
  };
}

/** Sends the code, or the text as HTML, to the Pytch web app whenever it is saved, as pytchbuild-watch does. */
export async function watchTutorial(options: WatchOptions): Promise<Watcher> {
  const repository = await openRepository(options.repositoryPath ?? process.env.GIT_DIR ?? options.folder);
  return start(repository, options).catch(async (error: unknown) => {
    await repository.close();
    throw error;
  });
}
