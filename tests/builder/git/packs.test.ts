import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { repositoryOf, withReader, writeBranch } from "../../support/history.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const noise = (seed, length) => createHash("shake128", { outputLength: length }).update(seed).digest();
const lines = (count, mark) =>
  Array.from({ length: count }, (_, line) => `line ${line % 97 === mark ? "changed" : line}\n`).join("");

/** Long chains of deltas, copies of 64 kB and more, an empty file, and one that cannot be compressed. */
const versions = (name) =>
  Array.from({ length: 25 }, (_, version) => [
    `${name} ${version}`,
    {
      "code.py": lines(200 + version * 10, version) + name,
      "sound.wav": Buffer.concat([noise(name, 200_000), noise(`${version}`, 50)]),
      empty: "",
    },
  ]);

function packed(...config) {
  const repository = repositoryOf({ main: versions("main") }, undefined, ["--bare"]);
  repository.git(...config.flatMap((setting) => ["-c", setting]), "repack", "-adfq");
  return repository;
}

function packOf({ path }) {
  const folder = join(path, "objects/pack");
  const pack = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".pack")),
  );
  return { pack, index: pack.replace(/pack$/, "idx") };
}

function reindexed(version) {
  const repository = packed();
  const { pack, index } = packOf(repository);
  rmSync(index);
  repository.git("index-pack", `--index-version=${version}`, pack);
  return repository;
}

function overwrite(path, bytes) {
  rmSync(path);
  writeFileSync(path, bytes);
}

/** Every commit and file, as `git cat-file` gives them. */
function accordingToGit(path) {
  const all = execFileSync("git", ["cat-file", "--batch-all-objects", "--batch"], {
    cwd: path,
    maxBuffer: 2 ** 28,
  });
  const objects = [];
  for (let at = 0; at < all.length;) {
    const start = all.indexOf("\n", at) + 1;
    const [id, type, size] = all.toString("latin1", at, start - 1).split(" ");
    if (type !== "tree") objects.push({ id, type, bytes: all.subarray(start, start + Number(size)) });
    at = start + Number(size) + 1;
  }
  return objects;
}

const bytesOf = async (repository, { id, type }) =>
  type === "blob" ? repository.readBlob(id) : (await repository.readCommit(id)).bytes;

async function expectSameAsGit(path) {
  const objects = accordingToGit(path);
  expect(objects.length).toBeGreaterThan(70);
  await withReader("builtin", path, async (repository) => {
    for (const object of objects) {
      expect(object.bytes.equals(await bytesOf(repository, object)), object.id).toBe(true);
      if (object.type === "commit") expect(await repository.resolve(object.id.slice(0, 9))).toBe(object.id);
    }
  });
}

describe("the built-in reader gives what git gives, from", () => {
  test.each([
    ["deltas by offset", () => packed()],
    ["deltas by id", () => packed("repack.useDeltaBaseOffset=false")],
    ["a pack that is not compressed", () => packed("pack.compression=0")],
    ["an index of version 1", () => reindexed("1")],
    ["an index with 64-bit offsets", () => reindexed("2,100")],
  ])("%s", (_, make) => expectSameAsGit(make().path));

  test("several packs, loose objects, and alternates of alternates", async () => {
    const lender = packed();
    const [middle, last] = [scratchFolder(), scratchFolder()];
    lender.git("clone", "-q", "--bare", "--shared", lender.path, middle);
    for (const name of ["second", "third"]) {
      writeBranch(middle, name, versions(name).slice(0, 5), "main");
      lender.git("-C", middle, "repack", "-dlq");
    }
    lender.git("clone", "-q", "--bare", "--shared", middle, last);
    writeBranch(last, "loose", versions("loose").slice(0, 3), "third");
    await expectSameAsGit(last);
  });

  test("a pack of 5 GB, which could not be held in memory", async () => {
    // The entries move behind a hole in the file, which takes no room on the disk.
    const GAP = 5 * 2 ** 30;
    const repository = reindexed("2,12");
    const { pack, index } = packOf(repository);
    const [entries, table] = [readFileSync(pack), readFileSync(index)];
    const count = table.readUInt32BE(8 + 255 * 4);
    for (let at = 8 + 256 * 4 + count * 28; at < table.length - 40; at += 8)
      table.writeBigUInt64BE(table.readBigUInt64BE(at) + BigInt(GAP), at);
    overwrite(index, table);
    overwrite(pack, entries);
    const file = openSync(pack, "r+");
    writeSync(file, entries, 0, entries.length, GAP);
    closeSync(file);
    await expectSameAsGit(repository.path);
  });
});

test("the built-in reader reads on after git has replaced the packs", async () => {
  const { path, git } = packed();
  const [first, ...rest] = accordingToGit(path);
  await withReader("builtin", path, async (repository) => {
    await bytesOf(repository, first);
    writeBranch(path, "later", [["Later", { new: "file" }]], "main");
    git("repack", "-adfq", "--depth=2");
    for (const object of rest) expect(object.bytes.equals(await bytesOf(repository, object))).toBe(true);
    expect((await repository.readCommit(await repository.resolve("later"))).subject).toBe("Later");
  });
});

test("a pack that git has not finished writing is passed over", async () => {
  const { path } = packed();
  writeFiles(path, { "objects/pack/pack-0.pack": "PACK", "objects/pack/tmp_pack_x": "PA" });
  await expectSameAsGit(path);
});

test("a damaged pack or index gives the right bytes or a diagnostic, never other bytes", async () => {
  const commits = versions("main")
    .slice(0, 8)
    .map(([message, files]) => [message, { a: files["code.py"] }]);
  const source = repositoryOf({ main: commits }, undefined, ["--bare"]);
  source.git("repack", "-adfq");
  const objects = accordingToGit(source.path);
  let refused = 0;
  const damage = [
    fc.constantFrom(...Object.values(packOf(source))),
    fc.nat(),
    fc.nat(255),
    fc.boolean(),
  ] as const;
  await fc.assert(
    fc.asyncProperty(...damage, async (file, place, byte, cut) => {
      const sound = readFileSync(file);
      const at = place % sound.length;
      overwrite(file, cut ? sound.subarray(0, at) : Buffer.from(sound).fill(byte, at, at + 1));
      await withReader("builtin", source.path, async (repository) => {
        for (const object of objects) {
          const result = await bytesOf(repository, object).catch((error) => error);
          if (result instanceof Uint8Array) expect(object.bytes.equals(result)).toBe(true);
          else {
            expect(result.diagnostics).toMatchObject([{ hint: expect.stringContaining("git fsck") }]);
            refused++;
          }
        }
      }).finally(() => overwrite(file, sound));
    }),
  );
  expect(refused).toBeGreaterThan(0);
});
