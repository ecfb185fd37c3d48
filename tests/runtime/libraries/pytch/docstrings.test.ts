import { expect, it } from "vitest";
import { COMPLETIONS } from "../../../../runtime/libraries/pytch/completions.ts";
import { headless } from "../../../support/engines.ts";
import { readFileSync } from "node:fs";

it("documents every public name, and gives the editor what the module gives", async () => {
  const { stdout } = await headless("skulpt").play(
    `import pytch
records, undocumented = pytch._user_facing_completions()
print(undocumented)
for parent in records:
    for record in records[parent]: print(parent, *record, sep="|")`,
    { script: { frames: 0 } },
  );
  const [undocumented, ...records] = stdout.trim().split("\n");
  const offered = Object.entries(COMPLETIONS).flatMap(([parent, names]) =>
    names
      .filter(({ kind }) => kind !== "setting")
      .map(({ name, suffix, kind, doc }) => [parent, name, suffix, kind, doc].join("|")),
  );
  expect(undocumented).toBe("[]");
  expect(records.toSorted()).toEqual(offered.toSorted());
  expect(records).toContain("Sprite|go_to_xy|(X, Y)|function|Move SELF to X, Y");
  expect(stdout).not.toMatch(/get_x|get_y|move_to_front_layer|key_is_pressed/);
});

const HEADINGS = { pytch: "`pytch`", Actor: "Sprites and the stage", Sprite: "`Sprite`", Stage: "`Stage`" };

function row({ name, suffix, kind, doc, details, parameters }) {
  const usage = suffix && kind !== "type" ? `(${parameters})` : suffix;
  const placeholders = suffix.length > 2 && kind !== "type" ? `${suffix} ` : "";
  return `| \`${name}${usage}\` | ${placeholders}${doc}.${details && ` ${details}`} |`;
}

// After changing a docstring, write the page again with: npx vitest run docstrings --update
it("is the source of the reference page", async () => {
  const path = "../../../../docs/pytch.md";
  const [introduction] = readFileSync(new URL(path, import.meta.url), "utf8").split(/^## Reference$/m);
  const sections = Object.entries(HEADINGS).map(([parent, heading]) => {
    const own = COMPLETIONS[parent].filter((name) => parent === "Actor" || !COMPLETIONS.Actor.includes(name));
    return `### ${heading}\n\n<!-- prettier-ignore -->\n| Name | What it does |\n| --- | --- |\n${own.map(row).join("\n")}\n`;
  });
  const note =
    "Generated from the docstrings in `runtime/libraries/pytch/pytch.py`. SELF is the sprite or stage itself.";
  await expect(`${introduction}## Reference\n\n${note}\n\n${sections.join("\n")}`).toMatchFileSnapshot(path);
});
