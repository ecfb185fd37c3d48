import { execFileSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { serveFolder } from "../../../builder/dev/serve.ts";
import { BIN, stepbook } from "../../support/cli.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder } from "../../support/scratch.ts";

const repository = scratchRepository();
repository.tutorial("kite", { steps: { one: "a = 1\n" } });
const run = (args, env = {}) => stepbook([...args, "-b", "kite"], { cwd: repository.path, env });

test("build says what it built, where, and how to look at it, in a pipe too", async () => {
  const { stdout } = await run(["build", "-o", "./-my site", "--base", "/club/", "--deployment-id", "one"]);
  expect(stdout).toBe(
    "Built 1 tutorial (kite) into -my site as deployment one, to be served under /club/.\n" +
      'To look at it, run: stepbook serve "./-my site"\n',
  );
  const { server, url } = await serveFolder(join(repository.path, "-my site"), { port: 0 });
  const page = await fetch(new URL("/club/learn/kite/1/", url)).then((response) => response.text());
  server.close().closeAllConnections();
  expect(page).toContain("Chapter one");
});

test("build names npx if that is what ran it", async () => {
  const { stdout } = await run(["build"], { npm_command: "exec", npm_lifecycle_script: "'stepbook'" });
  expect(stdout).toMatch(/run: npx --no -- stepbook serve\n$/);
});

test.each([
  ["gather", "1 tutorial"],
  ["media", "the media library of 1 tutorial"],
  ["credits", "the credits of 1 tutorial"],
])("%s says what it wrote", async (command, what) => {
  const path = join(scratchFolder(), "out");
  expect((await run([command, "-o", path])).stdout).toBe(`Wrote ${what} to ${path}\n`);
});

test("a shard says that it only filled the cache", async () => {
  expect((await run(["build", "--shard", "1/2"])).stdout).toContain("Filled the cache for part 1 of 2");
});

test.each(["-", "/dev/stdout"])("data sent to %s has nothing added", (output) => {
  const path = join(scratchFolder(), "out.html");
  const file = openSync(path, "w");
  const args = [BIN, "bundle", "-f", "html-only", "-o", output];
  execFileSync(process.execPath, args, { cwd: repository.path, stdio: ["ignore", file, "ignore"] });
  closeSync(file);
  expect(readFileSync(path, "utf8")).toMatch(/^<div[^]*<\/div>$/);
});
