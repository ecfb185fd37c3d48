import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

export const BIN = fileURLToPath(new URL("../../bin/stepbook.js", import.meta.url));

export const GIT_IDENTITY = {
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

/** Runs the built command line and gives `{status, stdout, stderr}`. */
export function stepbook(args, { cwd = undefined, env = {}, input = "", bin = BIN } = {}) {
  const child = spawn(process.execPath, [bin, ...args.map(String)], {
    cwd,
    env: { ...process.env, GITHUB_ACTIONS: "", ...GIT_IDENTITY, ...env },
  });
  const result = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => (result[name] += text));
  }
  // The command may end without reading its input.
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve) => child.on("close", (status) => resolve({ status, ...result })));
}
