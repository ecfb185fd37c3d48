import { lookup } from "mrmime";
import { once } from "node:events";
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { decodeUrlPart } from "../../runtime/text/url.ts";
import { fault } from "../common/diagnostic.ts";
import { messageOf } from "../common/faults.ts";

/** Gives the file at a path below the base, with "/" between its names. */
export type FindFile = (path: string) => Promise<Uint8Array | undefined>;

type Answer = [status: number, headers: OutgoingHttpHeaders, body?: Uint8Array | string];

const LOOPBACK = "127.0.0.1";

/** Guards against DNS rebinding: another site can point its own host name at this machine. */
export function isForLoopback({ headers }: IncomingMessage): boolean {
  return /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(headers.host ?? "");
}

/** Names that start with a dot, ".." among them, are never served. */
function pathOf(encoded: string): string | undefined {
  const path = decodeUrlPart(encoded);
  return /(^|\/)\.|^\/|[\\\0]/.test(path) ? undefined : path;
}

function typeOf(path: string): OutgoingHttpHeaders {
  const type = lookup(path) ?? "application/octet-stream";
  return { "content-type": type.startsWith("text/") ? `${type}; charset=utf-8` : type };
}

async function answer(request: IncomingMessage, base: string, find: FindFile): Promise<Answer> {
  if (!isForLoopback(request)) return [403, typeOf("txt"), "Open this server as localhost or 127.0.0.1."];
  if (request.method !== "GET" && request.method !== "HEAD") return [405, { allow: "GET, HEAD" }];
  const [url = ""] = request.url?.split("?") ?? [];
  if (url !== base && (url === "/" || `${url}/` === base)) return [302, { location: base }];
  const path = url.startsWith(base) ? pathOf(url.slice(base.length)) : undefined;
  if (path !== undefined) {
    const name = url.endsWith("/") ? `${path}index.html` : path;
    const file = await find(name);
    if (file) return [200, typeOf(name), file];
    if (name === path && (await find(`${path}/index.html`))) return [302, { location: `${url}/` }];
  }
  return [404, typeOf("html"), (await find("404.html")) ?? "Not found"];
}

/** `port` is the one that was asked for. Without one, the first free port from `usualPort` on is taken. */
export async function serveOnLoopback(
  find: FindFile,
  { base, port, usualPort }: { base: string; port?: number; usualPort: number },
): Promise<{ server: Server; url: string }> {
  const server = createServer(async (request, response) => {
    const [status, headers, body] = await answer(request, base, find).catch((error: unknown): Answer => [
      500,
      typeOf("txt"),
      messageOf(error),
    ]);
    response.writeHead(status, { "cache-control": "no-cache", ...headers }).end(body);
  });
  for (let tried = port ?? usualPort; ; tried++) {
    try {
      await once(server.listen(tried, LOOPBACK), "listening");
      return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${base}` };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
      const hint = "stop the program that has it, or give another --port";
      if (port !== undefined) throw fault({ code: "port-in-use", message: `port ${port} is in use`, hint });
    }
  }
}
