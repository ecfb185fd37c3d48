import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { serveFolders } from "../../support/browser.ts";
import { headless } from "../../support/engines.ts";
import { programsReachingOut, WAT_REACHING_OUT } from "../../support/reaching-out.ts";
import { scratchFolder } from "../../support/scratch.ts";

it.each(["javascript", "pyodide", "skulpt"])("gives %s no files, environment or network", async (name) => {
  vi.stubEnv("STEPBOOK_TEST_SECRET", "found");
  const folder = scratchFolder({ "private.js": "" });
  const server = await serveFolders({ "/": folder });
  const programs = programsReachingOut({
    url: `${server.origin}/private.js`,
    file: join(folder, "private.js"),
  });
  expect(await headless(name).play(programs[name])).toMatchObject({ status: "finished", stdout: "none\n" });
  expect(server.requests).toEqual([]);
});

it("lets wat import nothing but its own functions", async () => {
  const { play } = headless("wat");
  for (const code of WAT_REACHING_OUT) expect((await play(code)).error.type).toBe("LinkError");
});
