import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { scratchFolder } from "../../support/scratch.ts";

it("finds nothing to warn of in the example courses", { timeout: 300_000 }, async () => {
  const repository = scratchFolder();
  const courses = fileURLToPath(new URL("../../../tutorials", import.meta.url));
  expect(await stepbook(["import", courses, "-r", repository])).toMatchObject({ status: 0 });
  const { status, stdout } = await stepbook(["check", "-r", repository, "--strict", "--json"]);
  expect(JSON.parse(stdout).filter(({ severity }) => severity !== "note")).toEqual([]);
  expect(status).toBe(0);
});
