import { readFileSync } from "node:fs";
import { stepbook } from "../../support/cli.ts";
import { writeBranch } from "../../support/history.ts";
import { scratchRepository } from "../../support/repository.ts";
import { writeFiles } from "../../support/scratch.ts";

export const PROGRAMS = readFileSync(new URL("fixtures/programs.txt", import.meta.url), "utf8")
  .split(/^=== /m)
  .slice(1)
  .map((entry) => {
    const [heading, ...lines] = entry.trimEnd().split("\n");
    const [, name, typed] = /^(\S+): (?:sound|typing ?(.*))$/.exec(heading);
    const marked = (mark) => lines.flatMap((line, index) => (line.endsWith(`# ${mark}`) ? [index + 1] : []));
    const code = `${lines.map((line) => line.replace(/ +# (error|warning|note)$/, "")).join("\n")}\n`;
    return {
      name,
      code,
      typed: typed?.split("|"),
      errors: marked("error"),
      warnings: marked("warning"),
      notes: marked("note"),
    };
  });

/**
 * Checks `{name: {steps, metadata?, codeFile?, text?, files?}}` in one run, and gives each tutorial's findings. A step is its
 * code, or `[code, body of its commit message]`. Without `text`, each step gets a chapter.
 */
export async function checkAll(tutorials, flags = [], workingFiles = {}) {
  const { path } = scratchRepository();
  writeFiles(path, workingFiles);
  for (const [name, { steps, metadata = {}, codeFile = "code.py", text, files = {} }] of Object.entries(
    tutorials,
  )) {
    const chapters = Object.keys(steps).map((slug) => `## Chapter ${slug}\n\n{{< commit ${slug} >}}\n`);
    writeBranch(path, name, [
      ["{base} Start", { [`${name}/${codeFile}`]: "" }],
      ...Object.entries(steps).map(([slug, step]) => {
        const [code, body = ""] = [step].flat();
        return [`{#${slug}} Step\n\n${body}`, { [`${name}/${codeFile}`]: code }];
      }),
      [
        "Add the text",
        {
          [`${name}/tutorial.md`]: `# ${name}\n\nAn introduction.\n\n---\n\n${text ?? chapters.join("\n")}`,
          [`${name}/summary.md`]: `# ${name}\n\nA summary.\n`,
          [`${name}/metadata.json`]: JSON.stringify(metadata),
          ...Object.fromEntries(Object.entries(files).map(([file, content]) => [`${name}/${file}`, content])),
        },
      ],
    ]);
  }
  const branches = Object.keys(tutorials).flatMap((name) => ["-b", name]);
  const { stdout } = await stepbook(["check", ...branches, "--json", ...flags], { cwd: path });
  const found = JSON.parse(stdout);
  const of = (name) => found.filter(({ tutorial }) => tutorial === name || tutorial === null);
  return { path, found: Object.fromEntries(Object.keys(tutorials).map((name) => [name, of(name)])) };
}
