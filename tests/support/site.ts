import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { serveFolders } from "./browser.ts";
import { stepbook } from "./cli.ts";
import { scratchFolder, writeFiles } from "./scratch.ts";

const COURSES = fileURLToPath(new URL("../../tutorials", import.meta.url));

async function succeed(args) {
  const { status, stderr } = await stepbook(args);
  if (status !== 0) throw new Error(`stepbook ${args[0]} failed:\n${stderr}`);
}

/**
 * Builds a site with the command line and serves it from a plain file server under `base`.
 * Give `courses` (names in tutorials/), or a `scratchRepository()` with the `branches` to take (default: all).
 * `config` becomes stepbook.config.json. `rebuild(...flags)` deploys again into the same folder.
 */
export async function builtSite({
  base = "/beta/1234abcd/",
  courses = [],
  repository = undefined,
  branches = repository?.git("branch", "--format=%(refname:short)").split("\n") ?? courses,
  config = undefined,
}) {
  const path = repository?.path ?? scratchFolder();
  for (const course of courses) await succeed(["import", join(COURSES, course), "-r", path]);
  if (config) writeFiles(path, { "stepbook.config.json": JSON.stringify(config) });
  const folder = scratchFolder();
  const chosen = branches.flatMap((branch) => ["-b", branch]);
  const rebuild = (...flags) =>
    succeed(["build", "-r", path, ...chosen, "--base", base, "-o", folder, ...flags]);
  await rebuild();
  const server = await serveFolders({ [base]: folder });
  return { ...server, url: server.origin + base, base, folder, rebuild };
}
