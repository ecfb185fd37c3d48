// The service worker only serves what pages have saved (save.ts), so it is the same for every deployment.
import { registerRoute } from "workbox-routing";
import { CacheFirst } from "workbox-strategies";
import { cacheNames, lastingFolderOf } from "./cache-names.ts";

declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: { waitUntil(work: Promise<void>): void }) => void): void;
};

/** On Wi-Fi that connects but carries nothing, a saved page is better than a long wait. */
const NETWORK_TIMEOUT_MS = 3000;

const { origin, pathname: base } = new URL(self.registration.scope);
const names = cacheNames(base);

function belowBase(url: URL): string | undefined {
  return url.origin === origin && url.pathname.startsWith(base) ? url.pathname.slice(base.length) : undefined;
}

async function savedPage(path: string): Promise<Response | undefined> {
  return caches.match(path.replace(/index\.html$/, ""), { cacheName: names.pages }).catch(() => undefined);
}

/** The network comes first, so that a new deployment shows at the next page load. */
async function openPage({ request, url }: { request: Request; url: URL }): Promise<Response> {
  const fresh = fetch(request, { cache: "no-cache" }).catch(() => undefined);
  const saved = await savedPage(url.pathname);
  if (!saved) return (await fresh) ?? (await savedPage(`${base}offline`)) ?? Response.error();
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, NETWORK_TIMEOUT_MS));
  const response = await Promise.race([fresh, tooLate]);
  return response && response.status < 500 ? response : saved;
}

/**
 * Browsers refuse, for a page or a frame, a response that was reached by a redirect. Cloudflare Pages redirects every
 * `x.html` to `x`. The response is fixed when it is served, because caches already hold such responses.
 */
function withoutRedirect(response: Response | undefined): Response | undefined {
  return response?.redirected ? new Response(response.body, response) : response;
}

registerRoute(
  ({ url }) => lastingFolderOf(belowBase(url) ?? ""),
  new CacheFirst({
    cacheName: names.files,
    matchOptions: { ignoreSearch: true, ignoreVary: true },
    plugins: [{ cachedResponseWillBeUsed: async ({ cachedResponse }) => withoutRedirect(cachedResponse) }],
  }),
);
// Anything else in this scope, such as another site under a longer prefix, is left to the browser.
registerRoute(
  ({ request, url }) =>
    request.mode === "navigate" &&
    /^((play|credits|learn\/[^/]+(\/\d+)?)\/)?(index\.html)?$/.test(belowBase(url) ?? "/"),
  openPage,
);

self.addEventListener("install", (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
