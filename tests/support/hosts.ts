import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { lookup } from "mrmime";
import { onTestFinished } from "vitest";

/**
 * Serves a folder on loopback as Cloudflare Pages does: /x.html redirects to /x, /x/index.html to /x/, and /x to /x/
 * for a folder. A test may change the `headers` of every answer, and `replace` files as `{suffix: text}`.
 */
export async function serveLikeCloudflare(folder, { headers = {}, replace = {} } = {}) {
  const host = { headers, replace, redirects: [] };
  const has = (path) => existsSync(join(folder, path)) && statSync(join(folder, path)).isFile();
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://host").pathname);
    const target = has(path) ? path.replace(/(?:(?<=\/)index)?\.html$/, "") : path;
    const location = !path.endsWith("/") && has(`${path}/index.html`) ? `${path}/` : target;
    if (location !== path) {
      host.redirects.push(path);
      return response.writeHead(308, { location: encodeURI(location) }).end();
    }
    const file = [path, `${path}.html`, `${path}index.html`].find(has);
    const lasting = file && /^\/(tutorials|medialib|app|engines|search|editions)\//.test(file);
    response.writeHead(file ? 200 : 404, {
      "content-type": lookup(file ?? "404.html") ?? "application/octet-stream",
      "cache-control": lasting ? "public, max-age=31536000, immutable" : "no-cache",
      ...host.headers,
    });
    const replaced = Object.entries(host.replace).find(([suffix]) => path.endsWith(suffix));
    response.end(replaced?.[1] ?? readFileSync(join(folder, file ?? "404.html")));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  return Object.assign(host, { url: `http://127.0.0.1:${server.address().port}/`, close });
}
