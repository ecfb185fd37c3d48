import { posix } from "node:path";
import { fault } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { isRegularFile } from "../../git/trees.ts";
import type { TreeFile } from "../../git/objects.ts";
import { titleOf } from "../rewrite/branch.ts";
import { fileIn, type Snapshot } from "../../history/snapshots.ts";
import { draftOf, rewritten, withChanges, type Draft } from "../rewrite/drafts.ts";
import type { PlanContext, OperationOf, Plan } from "../rewrite/operation.ts";

/** What is never replaced in the text: a shortcode's name and target, and the address of an image or link. */
const REFERENCES = /(\{\{\s*<\s*[\w/-]+(?:[ \t]+[^\s>]+)?|\]\([^\s)]*)/;

function replacer({ old, new: wanted, wholeWords }: OperationOf<"replace">): (text: string) => string {
  const literal = old.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const letter = "[\\p{L}\\p{N}_]";
  const pattern = new RegExp(wholeWords ? `(?<!${letter})${literal}(?!${letter})` : literal, "gu");
  return (text) => text.replace(pattern, () => wanted);
}

function adviceOn(
  { branch }: PlanContext,
  { old }: OperationOf<"replace">,
  replace: (text: string) => string,
): Diagnostic[] {
  const { layout, line, tip } = branch;
  const isLost = (name: string): boolean => tip.code.includes(name) && !replace(tip.code).includes(name);
  const lostAssets = [...layout.folder.keys()]
    .filter((path) => path.startsWith("project-assets/") && isLost(posix.basename(path)))
    .map((path): Diagnostic => ({
      severity: "warning",
      code: "asset-renamed",
      file: `${layout.name}/${path}`,
      message: "the code no longer names this file",
      hint: "rename the file to match, or add the new one",
    }));
  const inHints = line
    .filter(({ slug, commit }) => slug && replace(commit.body) !== commit.body)
    .map((step): Diagnostic => {
      const message = `the message of ${titleOf(step)} still says "${old}"`;
      const hint = `change it with \`stepbook step edit ${step.slug} -m "NEW SUBJECT"\``;
      return { severity: "note", code: "message-kept", message, hint };
    });
  return [...lostAssets, ...inHints];
}

export async function planReplace(context: PlanContext, operation: OperationOf<"replace">): Promise<Plan> {
  const { writer, branch } = context;
  if (operation.old === "")
    throw fault({ code: "nothing-to-replace", message: "the text to replace is empty" });
  const replace = replacer(operation);
  const inProse = (text: string): string =>
    text
      .split(REFERENCES)
      .map((part, index) => (index % 2 === 1 ? part : replace(part)))
      .join("");
  const paths = [...branch.layout.folder.keys()].filter((path) =>
    /^((tutorial|summary)\.md$|checks\/)/i.test(path),
  );
  const done = new Map<string, TreeFile>();

  async function draftsOf(steps: readonly Snapshot[]): Promise<Draft[]> {
    const drafts: Draft[] = [];
    for (const step of steps) {
      const changes = new Map<string, TreeFile>();
      for (const path of paths) {
        const file = await fileIn(writer.repository, step, path);
        if (!file || !isRegularFile(file)) continue;
        const change = path.startsWith("checks/") ? replace : inProse;
        const now = done.get(path + file.id) ?? (await rewritten(writer, file, change));
        done.set(path + file.id, now);
        if (now.id !== file.id) changes.set(path, now);
      }
      drafts.push(withChanges(draftOf(step, replace(step.code)), changes));
    }
    return drafts;
  }

  const drafts = await draftsOf(branch.line);
  if (drafts.every(({ code, files, changes }) => code === files.code && !changes?.size)) {
    const message = `replacing "${operation.old}" would change nothing in the code or the text`;
    throw fault({
      code: "nothing-to-replace",
      message,
      hint: "letter case, spaces and quotes must match exactly",
    });
  }
  const label = `replace ${JSON.stringify(operation.old)} ${JSON.stringify(operation.new)}`;
  return { label, drafts, advice: adviceOn(context, operation, replace), onSide: draftsOf };
}
