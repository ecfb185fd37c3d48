import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder } from "../../support/scratch.ts";

const installed = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8").trim();

/** The sections of the list that the credits page links to, by heading. */
async function licencesOfSiteOn(engine) {
  const [repository, site] = [scratchRepository(), scratchFolder()];
  const files = { "metadata.json": JSON.stringify({ engine }) };
  repository.tutorial("hello", { steps: { greet: 'print("hello")\n' }, files });
  expect(await stepbook(["build", "-r", repository.path, "-b", "hello", "-o", site])).toMatchObject({
    status: 0,
  });
  const [, url] = /href="([^"]*licences\.txt)"/.exec(readFileSync(join(site, "credits/index.html"), "utf8"));
  const sections = readFileSync(join(site, url), "utf8")
    .slice(1)
    .split(`\n\n${"-".repeat(72)}\n\n`);
  return Object.fromEntries(sections.map((section) => [section.split("\n")[0], section]));
}

test("a site passes on the licences of Stepbook and of what its pages, search and engine hold", async () => {
  const licences = await licencesOfSiteOn("skulpt");
  expect(licences["stepbook (MIT)"]).toContain(installed("LICENSE"));
  expect(licences["pagefind (MIT)"]).toContain(installed("node_modules/pagefind/LICENSE/LICENSE"));
  for (const name of ["color-name", "skulpt", "preact", "@codemirror/view"])
    expect(licences[`${name} (MIT)`]).toContain(installed(`node_modules/${name}/LICENSE`));
  expect(Object.keys(licences).filter((heading) => /^(pyodide|wabt) /.test(heading))).toEqual([]);
});

test("a site with Pyodide has its licence and CPython's, and the text of every licence that it names", async () => {
  const licences = await licencesOfSiteOn("pyodide");
  expect(licences["pyodide (MPL-2.0)"]).toContain("github.com/pyodide/pyodide");
  expect(licences["Text of the licence MPL-2.0"]).toContain("Mozilla Public License Version 2.0");
  expect(licences["CPython (Python-2.0.1)"]).toContain("(c) 2001 Python Software Foundation");
  expect(licences["Text of the licence Python-2.0.1"]).toContain(
    "PYTHON SOFTWARE FOUNDATION LICENSE VERSION 2",
  );
  expect(licences["skulpt (MIT)"]).toBeUndefined();
  const withoutText = Object.entries(licences).filter(([heading, section]) => {
    const [, id] = /\((.*)\)$/.exec(heading) ?? [];
    return id && !licences[`Text of the licence ${id}`] && !/permission|redistribution/i.test(section);
  });
  expect(withoutText).toEqual([]);
});
