import { fetchOk } from "../offline/fetch-ok.ts";
import { forgetSaved } from "../offline/save.ts";

/** A header that the server adds keeps programs from running. Only the site's administrator can fix that. */
export class BlockedByHeader extends Error {
  constructor(readonly header: string) {
    super(`sandbox.html is blocked by ${header}`);
  }
}

export interface SandboxPage {
  readonly frame: HTMLIFrameElement;
  /** The first script of each worker. */
  readonly source: string;
}

const POLICY = "Content-Security-Policy";

/** Whether a content policy from the server, which applies on top of the page's own, lets a worker run an engine. */
function allowsEngines(headers: Headers): boolean {
  const directives = (headers.get(POLICY) ?? "").split(/[;,]/).map((text) => text.trim().split(/\s+/));
  const allows = (source: string, names: readonly string[]): boolean =>
    names.flatMap((wanted) => directives.filter(([name]) => name === wanted))[0]?.includes(source) ?? true;
  const scripts = ["script-src", "default-src"];
  return allows("'unsafe-eval'", scripts) && allows("data:", ["worker-src", "child-src", ...scripts]);
}

async function download(url: string, cache: RequestCache): Promise<Response> {
  const response = await fetchOk(url, { cache });
  // The browser's cache keeps only what has been read.
  await response.blob();
  return response;
}

async function loadInFrame(src: string): Promise<SandboxPage | undefined> {
  const frame = Object.assign(document.createElement("iframe"), { hidden: true, title: "Sandbox", src });
  const loaded = new Promise((resolve) => frame.addEventListener("load", resolve));
  document.documentElement.append(frame);
  await loaded;
  const source = frame.contentDocument?.getElementById("worker")?.textContent;
  if (source) return { frame, source };
  frame.remove();
  return undefined;
}

/** Bypasses the caches, which keep sandbox.html and its headers for ever and would hide a fix to the server. */
async function fetchUncached(url: string): Promise<Response> {
  if (navigator.onLine) await forgetSaved(url);
  const response = await download(url, "reload");
  if (response.redirected) await forgetSaved(response.url);
  return response;
}

/** Puts sandbox.html into a hidden frame. Rejects with `BlockedByHeader` if the server forbids that. */
export async function openSandboxPage(url: string): Promise<SandboxPage> {
  const first = allowsEngines((await download(url, "default")).headers) && (await loadInFrame(url));
  if (first) return first;
  const { headers, url: finalUrl } = await fetchUncached(url);
  if (!allowsEngines(headers)) throw new BlockedByHeader(POLICY);
  // Where the host redirects, release 1's service worker can serve only the address that it redirects to.
  const second = await loadInFrame(finalUrl || url);
  if (second) return second;
  const [options, policy] = [headers.get("X-Frame-Options"), headers.get(POLICY)];
  // Browsers ignore X-Frame-Options if there is a frame-ancestors directive.
  const ancestors = policy && /frame-ancestors[^;,]*/i.exec(policy)?.[0];
  if (ancestors) throw new BlockedByHeader(`${POLICY}: ${ancestors}`);
  if (options && !/^sameorigin$/i.test(options)) throw new BlockedByHeader(`X-Frame-Options: ${options}`);
  throw policy ? new BlockedByHeader(POLICY) : new Error("sandbox.html did not load");
}
