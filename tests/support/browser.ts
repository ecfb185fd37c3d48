import { createServer } from "node:http";
import sirv from "sirv";
import { afterAll } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";

const closers = [];
let browser;
afterAll(async () => {
  await (await browser)?.close();
  closers.forEach((close) => close());
});

/** A fresh browser profile, in the Chromium that this test file shares. */
export async function newProfile(options = {}) {
  browser ??= launchChromium();
  const context = await (
    await browser
  ).newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block", ...options });
  context.setDefaultTimeout(90_000);
  return context;
}

/** A plain file server on loopback for `{prefix: folder}`. `requests` records each path and status. */
export async function serveFolders(folders) {
  const requests = [];
  const mounts = Object.entries(folders).map(([prefix, folder]) => ({
    prefix,
    serve: sirv(folder, { dev: true }),
  }));
  const server = createServer((request, response) => {
    const path = request.url;
    response.on("finish", () => requests.push({ path, status: response.statusCode }));
    const mount = mounts.find(({ prefix }) => path.startsWith(prefix));
    if (!mount) return response.writeHead(404).end();
    request.url = path.slice(mount.prefix.length - 1);
    mount.serve(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  closers.push(close);
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, close };
}
