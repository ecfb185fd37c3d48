// The samples in fixtures/1 are what release 1 (commit 5f74541) stored and offered. Never make one again with a
// later Stepbook: a later release gets a folder of its own. Results may gain keys, but not lose them.
import { unzipSync } from "fflate";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { stepbook } from "../support/cli.ts";
import { scratchRepository } from "../support/repository.ts";
import { scratchFolder } from "../support/scratch.ts";

export const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
export const PACKAGE = JSON.parse(readFileSync(join(PROJECT, "package.json"), "utf8"));

export const sample = (name) => fileURLToPath(new URL(`fixtures/1/${name}`, import.meta.url));
export const sampleText = (name) => readFileSync(sample(name), "utf8");
export const sampleJson = (name) => JSON.parse(sampleText(name));
export const sampleRows = (name) =>
  sampleText(name)
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
export const expected = sampleJson("expected.json");

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
export const unzip = (path) =>
  new Map(Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [name, Buffer.from(bytes)]));

export function copySample(name, to = scratchFolder()) {
  cpSync(sample(name), to, { recursive: true });
  return to;
}

/** Makes `import "stepbook"` find this checkout from within `folder`. */
export function withStepbookInstalled(folder) {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(PROJECT, join(folder, "node_modules/stepbook"), "junction");
  return folder;
}

/** Runs the command line, which must end with `status`. */
export async function cli(args, { status = 0, ...options } = {}) {
  const result = await stepbook(args, options);
  expect(result.status, result.stderr).toBe(status);
  return result;
}

/** The author's repository. `refs/before-edit` stands in for the reflog, which a git bundle cannot carry. */
export function authorRepository() {
  const repository = scratchRepository();
  repository.git("symbolic-ref", "HEAD", "refs/heads/unborn");
  repository.git("fetch", "-q", sample("author/repository.bundle"), "refs/*:refs/*");
  repository.git("checkout", "-q", "kite");
  return repository;
}
