import fc from "fast-check";
import { unzipSync } from "fflate";
import { readdirSync, readFileSync } from "node:fs";
import { join, win32 } from "node:path";
import { expect, test } from "vitest";
import { InputError } from "../../../builder/common/diagnostic.ts";
import { pathInside, writeFileAtomically, writeFiles } from "../../../builder/output/write.ts";
import { packFile, zipPieces } from "../../../builder/output/zip.ts";
import { scratchFolder } from "../../support/scratch.ts";

test("no name leads out of the folder, even on Windows", () => {
  const name = fc.array(fc.constantFrom("..", ".", "/", "/", "\\", "a", "b", "C:", " ", "\0"), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(name, (parts) => {
      try {
        expect(win32.resolve("D:", pathInside("/out", parts.join("")))).toMatch(/^D:\\out\\./);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { numRuns: 500 },
  );
  expect(pathInside("out", "chase/my cat #1.jpeg")).toBe(join("out", "chase", "my cat #1.jpeg"));
});

test("one unsafe name stops all the files from being written", async () => {
  const folder = scratchFolder();
  await expect(
    writeFiles(join(folder, "out"), [
      ["fine", "x"],
      ["../up", "x"],
    ]),
  ).rejects.toThrow("only dots");
  expect(readdirSync(folder)).toEqual([]);
});

test("a write that fails half way leaves the old file and nothing else", async () => {
  const folder = scratchFolder({ file: "old" });
  function* failing() {
    yield Buffer.from("new");
    throw new Error("no space");
  }
  await expect(writeFileAtomically(join(folder, "file"), failing())).rejects.toThrow("no space");
  expect([readdirSync(folder), readFileSync(join(folder, "file"), "utf8")]).toEqual([["file"], "old"]);
});

test("a zip compresses text, and stores images as they are", () => {
  const bytes = new Uint8Array(5000);
  const files = ["café/a.html", "b.PNG"].map((path) => packFile(path, bytes));
  expect(files.map(({ data }) => data.length < 100)).toEqual([true, false]);
  expect(unzipSync(Buffer.concat(zipPieces(files)))).toEqual({ "café/a.html": bytes, "b.PNG": bytes });
});
