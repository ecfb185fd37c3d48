// Finds or obtains the Chromium that tests and benchmarks drive.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The headless shell is the same browser without its window, and opens a page for a third of the work. */
const NAMES = [
  ...["chromium-headless-shell", "chromium", "chromium-browser"],
  ...["google-chrome", "google-chrome-stable", "chrome.exe"],
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [process.env.CHROMIUM, ...onPath, ...USUAL_PLACES, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

export function obtainChromium() {
  const run = (command, ...args) => spawnSync(command, args, { stdio: "inherit" }).status === 0;
  if (!findChromium() && process.getuid?.() === 0 && run("apt-get", "update", "-qq")) {
    for (const name of ["chromium", "chromium-headless-shell"]) run("apt-get", "install", "-y", "-qq", name);
  }
  if (!findChromium()) run(process.execPath, "node_modules/playwright-core/cli.js", "install", "chromium");
  if (findChromium()) return;
  console.error("No Chromium was found and none could be installed. Set CHROMIUM to the path of one.");
  process.exit(1);
}

export function launchChromium() {
  return chromium.launch({ executablePath: findChromium(), args: ["--disable-quic"] });
}
