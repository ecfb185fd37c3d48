// Lets `npm start` and `npm test` work alone in a fresh clone. Imports nothing that needs installing.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs Node on `args`, and ends this process too if that fails. */
export function node(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  try {
    return Boolean(import.meta.resolve("esbuild"));
  } catch {
    return false;
  }
}

/** Installs the dependencies if they are missing, and builds dist/. */
export function prepareClone() {
  process.chdir(fileURLToPath(new URL("..", import.meta.url)));
  if (!isInstalled()) node(process.env.npm_execpath, "ci", "--include=dev", "--ignore-scripts", "--no-audit");
  node("scripts/build.js");
}
