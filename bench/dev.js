// node bench/dev.js REPOSITORY REVISION: how long a save or a commit takes to show in Chromium under `stepbook dev`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import sharp from "sharp";
import { launchChromium } from "../scripts/chromium.js";
import { judge, median, STEPBOOK, timeCommand } from "./measure.js";

const [source, revision] = process.argv.slice(2);
if (!revision) throw new Error("Usage: node bench/dev.js REPOSITORY REVISION");

const clone = mkdtempSync(join(tmpdir(), "stepbook-bench-"));
const identity = ["-c", "user.name=Bench", "-c", "user.email=bench@example.com"];
const git = (...args) => timeCommand(["git", "-C", clone, ...identity, ...args]).stdout.trim();
timeCommand(["git", "clone", "-q", "--no-checkout", source, clone]);
git("switch", "-q", "-c", "preview", timeCommand(["git", "-C", source, "rev-parse", revision]).stdout.trim());
const folder = git("ls-tree", "-d", "--name-only", "HEAD");
const [text, code, picture] = ["tutorial.md", "code.py", "tutorial-assets/bench.png"].map((name) =>
  join(clone, folder, name),
);

const pictureOf = (width) =>
  sharp({ create: { width, height: 9, channels: 3, background: "red" } })
    .png()
    .toBuffer();
const addToChapter = (words) =>
  writeFileSync(text, readFileSync(text, "utf8").replace(/^## .*$/m, `$&\n\n${words}`));
writeFileSync(picture, await pictureOf(1));
addToChapter("![bench](bench.png)");

const server = spawn(STEPBOOK[0], [STEPBOOK[1], "dev", "-r", clone, "--port", "0"], {
  stdio: ["ignore", "pipe", "ignore"],
});
const browser = await launchChromium();
try {
  const [url] = /http\S+/.exec(await once(server.stdout, "data"));
  const page = await browser.newPage();
  await page.goto(`${url}1/`);

  const says = (words) => document.body?.textContent.includes(words) && Date.now();
  const isWide = (width) => document.querySelector("img[alt=bench]")?.naturalWidth === width && Date.now();
  /** Each prepares a change, and gives the change itself and the sign that it shows. */
  const changes = {
    "saving the text": (round) => [() => addToChapter(`Words ${round}.`), says, `Words ${round}.`],
    "saving the code": (round) => [
      () => appendFileSync(code, `# saved ${round}\n`),
      says,
      `# saved ${round}`,
    ],
    async "saving an asset"(round) {
      const bytes = await pictureOf(round + 10);
      return [() => writeFileSync(picture, bytes), isWide, round + 10];
    },
    "making a commit"(round) {
      appendFileSync(code, `committed_${round} = 1\n`);
      addToChapter(`{{< commit bench-${round} >}}`);
      const inPatch = (words) =>
        document.querySelector("#chapter .patch")?.textContent.includes(words) && Date.now();
      return [
        () => git("commit", "-q", "--no-gpg-sign", "-am", `{#bench-${round}} Step`),
        inPatch,
        `committed_${round}`,
      ];
    },
  };
  for (const [label, prepare] of Object.entries(changes)) {
    const times = [];
    for (let round = 0; round < 5; round++) {
      const [change, shows, sign] = await prepare(round);
      await sleep(2000);
      change();
      const start = Date.now();
      times.push((await (await page.waitForFunction(shows, sign)).jsonValue()) - start);
    }
    judge(`${label} shows after`, median(times), " ms", { atMost: 500 });
  }
} finally {
  await browser.close();
  server.kill();
  await once(server, "exit");
  rmSync(clone, { recursive: true, force: true });
}
