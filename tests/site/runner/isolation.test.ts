import { beforeAll, expect, it } from "vitest";
import { builtIn } from "../../support/engines.ts";
import { programsReachingOut, WAT_REACHING_OUT } from "../../support/reaching-out.ts";
import { runnerPage } from "../../support/runner-page.ts";

let site, url;
const calls = () => site.server.requests.filter(({ path }) => path.includes("canary"));
beforeAll(async () => {
  site = await runnerPage(["javascript", "pyodide", "skulpt", "wat"].map(builtIn));
  url = `${site.server.origin}/school/page.js?canary`;
});

it.each(["javascript", "pyodide", "skulpt"])("gives %s no page, storage or network", async (name) => {
  await site.use(builtIn(name));
  expect(await site.play(programsReachingOut({ url })[name])).toMatchObject({
    status: "finished",
    stdout: "none\n",
  });
  expect(calls()).toEqual([]);
});

it("lets wat import nothing but its own functions", async () => {
  await site.use(builtIn("wat"));
  for (const code of WAT_REACHING_OUT) expect((await site.play(code)).error.type).toBe("LinkError");
});

it("would confine a worker even if it had all of the web's APIs", async () => {
  await site.use(builtIn("javascript"));
  await site.play("");
  const source = `
    const refused = async (act) => { try { await act(); return false; } catch { return true; } };
    new BroadcastChannel("work").postMessage("changed");
    Promise.all([
      origin,
      refused(() => indexedDB.open("work")),
      refused(() => caches.keys()),
      refused(() => navigator.storage.getDirectory()),
      refused(() => fetch("${url}", { mode: "no-cors" })),
      refused(() => importScripts("${url}")),
    ]).then(postMessage);`;
  const seen = await site.page.evaluate((script) => {
    const { Worker } = document.querySelector("iframe").contentWindow;
    return new Promise((resolve) => {
      new BroadcastChannel("work").onmessage = ({ data }) => resolve(data);
      new Worker(`data:text/javascript,${encodeURIComponent(script)}`).onmessage = ({ data }) =>
        resolve(data);
    });
  }, source);
  expect(seen).toEqual(["null", true, true, true, true, true]);
  expect(calls()).toEqual([]);
});
