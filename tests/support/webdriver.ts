// Firefox and WebKit as their makers ship them, which Playwright cannot drive.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, expect, vi } from "vitest";

const DRIVERS = {
  firefox: { command: "geckodriver", capabilities: { "moz:firefoxOptions": { args: ["-headless"] } } },
  webkit: { command: "WebKitWebDriver", capabilities: {} },
};
export const OTHER_BROWSERS = Object.keys(DRIVERS);

const drivers = [];
afterAll(() => drivers.forEach((driver) => driver.kill()));

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** One tab in a fresh profile. The browser's driver must be on the PATH. */
export async function openBrowser(name) {
  const { command, capabilities } = DRIVERS[name];
  const port = await freePort();
  const driver = spawn(command, [`--port=${port}`], { stdio: "ignore" });
  drivers.push(driver);
  await once(driver, "spawn");
  async function ask(method, path, body = undefined) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${command}: ${value.error}: ${value.message}`);
    return value;
  }
  await vi.waitFor(() => ask("GET", "/status"), 20_000);
  const alwaysMatch = { ...capabilities, timeouts: { script: 90_000 } };
  const { sessionId } = await ask("POST", "/session", { capabilities: { alwaysMatch } });
  const tell = (path, body = {}) => ask("POST", `/session/${sessionId}/${path}`, body);
  await tell("window/rect", { width: 1366, height: 860 });
  const evaluate = (work, ...args) =>
    tell("execute/sync", { script: `return (${work})(...arguments)`, args });
  return {
    evaluate,
    goto: (url) => tell("url", { url }),
    back: () => tell("back"),
    async type(text) {
      const actions = [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
      await tell("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    /** Waits for the first element that `selector` finds with `text` in it, and clicks it. */
    async click(selector, text = "") {
      const find = (all, words) =>
        [...document.querySelectorAll(all)].find((e) => e.textContent.includes(words));
      await expect.poll(() => evaluate(find, selector, text)).toBeTruthy();
      const [element] = Object.values(await evaluate(find, selector, text));
      await tell(`element/${element}/click`);
    },
    close: () => ask("DELETE", `/session/${sessionId}`),
  };
}
