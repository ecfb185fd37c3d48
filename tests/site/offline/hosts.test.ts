import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { newProfile } from "../../support/browser.ts";
import { serveLikeCloudflare } from "../../support/hosts.ts";
import { scratchRepository } from "../../support/repository.ts";
import { builtSite } from "../../support/site.ts";
import { button, editor, expectOutput, openWorkspace, typeInstead } from "../../support/workspace.ts";

let site;
beforeAll(async () => {
  const repository = scratchRepository();
  repository.tutorial("sums", { steps: { one: "print(1)\n" } });
  site = await builtSite({ repository, base: "/" });
});

async function profileWith(serviceWorkers, script = "") {
  const profile = await newProfile({ serviceWorkers });
  onTestFinished(() => profile.close());
  await profile.addInitScript(script);
  return profile;
}
const open = (profile, host) => openWorkspace(profile, `${host.url}learn/sums/1/`);
const savedOffline = (page) => page.locator("html[data-offline=ready]").waitFor();

async function run(page, code) {
  await typeInstead(page, code);
  await button(page, "Run").click();
}

async function expectToRun(page, number) {
  await run(page, `print(${number} * 2)`);
  await expectOutput(page, `${number * 2}\n`);
}

describe("on a host that redirects x.html to x", () => {
  test("programs run online and offline, and every saved page opens", async () => {
    const host = await serveLikeCloudflare(site.folder);
    const page = await open(await profileWith("allow"), host);
    await savedOffline(page);
    await page.reload();
    await expectToRun(page, 1);
    expect(host.redirects.map((path) => path.split("/").at(-1))).toEqual(
      expect.arrayContaining(["sandbox.html", "offline.html", "index.html"]),
    );
    const bundlePage = await page.evaluate(async () => {
      const url = `${JSON.parse(document.getElementById("page-data").text).tutorialsUrl}sums/tutorial.html`;
      await (await fetch(url)).text();
      while (!(await caches.match(url))) await new Promise(requestAnimationFrame);
      return url;
    });

    host.close();
    await page.goto(`${host.url}learn/sums/1/index.html`);
    await expectToRun(page, 2);
    await page.goto(`${host.url}learn/other/`);
    await page.getByRole("heading", { name: "You’re offline" }).waitFor();
    await page.goto(new URL(bundlePage, host.url).href);
    await page.getByText("An introduction.").waitFor();
  });

  test("programs run for a visitor whose service worker and cache are from release 1", async () => {
    // What that worker did with the folders that never change.
    const released = `addEventListener("activate", (event) => event.waitUntil(clients.claim()));
      addEventListener("fetch", (event) => {
        if (/\\/(engines|app)\\//.test(event.request.url))
          event.respondWith(caches.match(event.request).then((saved) => saved ?? fetch(event.request)));
      });`;
    const host = await serveLikeCloudflare(site.folder, { replace: { "/service-worker.js": released } });
    const page = await (await profileWith("allow")).newPage();
    // The catalogue saves the sandbox without opening it, which would mend the saved copy.
    await page.goto(host.url);
    const holdsRedirect = () =>
      page.evaluate(async () => {
        const { enginesUrl } = JSON.parse(document.getElementById("page-data").text);
        return (await caches.match(`${enginesUrl}sandbox.html`))?.redirected;
      });
    await savedOffline(page);
    expect(await holdsRedirect()).toBe(true);
    await page.goto(`${host.url}learn/sums/1/`);
    await savedOffline(page);
    await expectToRun(page, 3);

    await page.goto(host.url);
    await savedOffline(page);
    host.replace = {};
    await page.evaluate(async () => {
      const changed = new Promise((resolve) => (navigator.serviceWorker.oncontrollerchange = resolve));
      await (await navigator.serviceWorker.ready).update();
      await changed;
    });
    expect(await holdsRedirect()).toBe(true);
    host.close();
    await page.goto(`${host.url}learn/sums/1/`);
    await expectToRun(page, 4);
  });
});

test.each(["", "learn/sums/"])("/play/ works offline after a visit to /%s alone", async (path) => {
  const host = await serveLikeCloudflare(site.folder);
  const page = await (await profileWith("allow")).newPage();
  await page.goto(host.url + path);
  await savedOffline(page);
  host.close();
  await page.goto(`${host.url}play/`);
  await page.locator(".template").last().click();
  await editor(page).waitFor();
  await expectToRun(page, 5);
});

test.each([
  [{ "X-Frame-Options": "DENY" }, "“X-Frame-Options: DENY”"],
  [
    { "Content-Security-Policy": "img-src *; frame-ancestors 'none'" },
    "“Content-Security-Policy: frame-ancestors 'none'”",
  ],
  [{ "Content-Security-Policy": "script-src 'self'" }, "“Content-Security-Policy”"],
])("the header %j is named, and programs run once the server is mended", async (headers, named) => {
  const host = await serveLikeCloudflare(site.folder, { headers });
  const page = await open(await profileWith("allow"), host);
  await savedOffline(page);
  await run(page, "print(1)");
  await page.locator(".problem").getByText(`sends the header ${named}`).waitFor();
  host.headers = { "X-Frame-Options": "SAMEORIGIN" };
  await page.reload();
  await expectToRun(page, 6);
});

describe("too old a browser", () => {
  const notice = (page) => page.getByText("This browser is too old for the editor.");

  test.each([
    ["lacks a function", "delete Array.prototype.toSorted", {}],
    ["lacks a style", "CSS.supports = () => false", {}],
    ["cannot parse a module", "", { "/workspace.js": "class A { syntax of the future }" }],
  ])("that %s is told so", async (_, script, replace) => {
    const host = await serveLikeCloudflare(site.folder, { replace });
    const page = await (await profileWith("block", script)).newPage();
    for (const path of ["play/", "learn/sums/1/"]) {
      await page.goto(host.url + path);
      await notice(page).waitFor();
    }
    await page.getByRole("heading", { name: "Chapter one" }).waitFor();
  });

  test("is not blamed for another fault", async () => {
    const host = await serveLikeCloudflare(site.folder, { replace: { "/workspace.js": "JSON.parse('{')" } });
    const page = await (await profileWith("block")).newPage();
    await Promise.all([page.waitForEvent("pageerror"), page.goto(`${host.url}play/`)]);
    expect([await notice(page).count(), await notice(page).isVisible()]).toEqual([1, false]);
  });

  test("that cannot start an engine is told so at Run", async () => {
    const replace = { "/worker.js": "new WebAssembly.Module(new Uint8Array(8))" };
    const page = await open(await profileWith("block"), await serveLikeCloudflare(site.folder, { replace }));
    await run(page, "print(1)");
    await page.locator(".problem").getByText("too old for the skulpt engine").waitFor();
  });
});

test.each([
  ["SecurityError", "Access to the feature is disallowed by permissions policy.", "inside another website"],
  ["NotFoundError", "User or their enterprise policy has disabled Web Bluetooth.", "blocks Bluetooth"],
])("Bluetooth refused in a frame with %s is explained", async (name, message, cause) => {
  const refusal = `Promise.reject(new DOMException(${JSON.stringify(message)}, "${name}"))`;
  const script = `Object.defineProperty(navigator, "bluetooth", { value: { requestDevice: () => ${refusal} } })`;
  const frame = `<iframe src="${site.url}learn/sums/1/" width="1300" height="700"></iframe>`;
  const school = await serveLikeCloudflare(site.folder, { replace: { "/credits/": frame } });
  const page = await (await profileWith("block", script)).newPage();
  await page.goto(`${school.url}credits/`);
  const inside = page.frameLocator("iframe");
  await editor(inside).fill("from rootRobot import *");
  await button(inside, "Connect").click();
  await inside.getByText(cause).waitFor();
});

describe("where sound starts only during a gesture, as in Safari", () => {
  /** Counts in `heard` the sounds that start on a running context. `interrupt()` is a phone call. */
  function safari() {
    const { resume, suspend } = AudioContext.prototype;
    const contexts = [];
    const inGesture = () => ["click", "keydown", "pointerup", "touchend"].includes(window.event?.type);
    window.AudioContext = class extends AudioContext {
      allowed = false;
      waiting = [];
      constructor() {
        super();
        contexts.push(this);
        void suspend.call(this);
      }
      get state() {
        return this.allowed ? super.state : this.interrupted ? "interrupted" : "suspended";
      }
      resume() {
        this.allowed ||= inGesture();
        if (!this.allowed) return new Promise((resolve) => this.waiting.push(resolve));
        return resume.call(this).then(() => this.waiting.splice(0).forEach((resolve) => resolve()));
      }
    };
    const { start } = AudioScheduledSourceNode.prototype;
    AudioScheduledSourceNode.prototype.start = function (when) {
      if (this.context.state === "running") window.heard++;
      start.call(this, when);
    };
    window.heard = 0;
    window.interrupt = () =>
      contexts.forEach((one) => Object.assign(one, { allowed: false, interrupted: true }));
  }

  test.each([
    ["a turtle's", "from gturtle import *\nwhile True: playTone(440, 50)"],
    ["the simulated robot's", "from rootRobot import *\nwhile True: playNote(440, 0.05)"],
  ])("%s tones are heard, and again at the first tap after an interruption", async (_, code) => {
    const page = await open(await profileWith("block", safari), site);
    await run(page, code);
    await page.waitForFunction(() => heard > 0);
    await page.evaluate(() => (interrupt(), (heard = 0)));
    await page.getByRole("heading", { name: "Chapter one" }).click();
    await page.waitForFunction(() => heard > 0);
  });
});
