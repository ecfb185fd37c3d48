import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { fault } from "../common/diagnostic.ts";
import { writeFileAtomically } from "../output/write.ts";

/** Marks an output folder as ours. It holds the ledger, the lock and files that are not yet in place. */
export const OWN_FOLDER = ".stepbook-site";

const VERSION = 1;

/** What hosts and file managers put in a folder that is otherwise empty. */
const HARMLESS =
  /^(\.git|\.gitkeep|\.gitignore|\.nojekyll|CNAME|\.DS_Store|Thumbs\.db|desktop\.ini|lost\+found)$/;

const deploymentSchema = z.object({
  id: z.string(),
  base: z.string(),
  /** A hash of the files under the id. */
  digest: z.string(),
  folders: z.array(z.string()),
  /** False until every page has been switched to it. */
  complete: z.boolean(),
});

const ledgerSchema = z.object({
  /** Newest first. */
  deployments: z.array(deploymentSchema),
  pages: z.array(z.string()),
});

export type Deployment = z.infer<typeof deploymentSchema>;

/** Everything that builds have put in an output folder, which is all that a build may remove. */
export type Ledger = z.infer<typeof ledgerSchema>;

const ledgerPath = (output: string): string => join(output, OWN_FOLDER, "ledger.json");

export function refuseForeignFolder(output: string): void {
  if (!existsSync(output)) return;
  const hint = "give -o a new or empty folder; nothing was changed";
  if (!statSync(output).isDirectory()) {
    throw fault({ code: "output-not-a-folder", file: output, message: "this is a file, not a folder", hint });
  }
  const names = readdirSync(output);
  const foreign = names.find((name) => !HARMLESS.test(name));
  if (foreign === undefined || names.includes(OWN_FOLDER)) return;
  const message = `this folder holds files that Stepbook did not write, such as "${foreign}"`;
  throw fault({ code: "output-not-ours", file: output, message, hint });
}

function parsedJson(path: string): { version?: unknown } | undefined {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function readLedger(output: string): Ledger {
  const file = ledgerPath(output);
  if (!existsSync(file)) return { deployments: [], pages: [] };
  const stored = parsedJson(file);
  if (Number(stored?.version) > VERSION) {
    const hint = "update Stepbook, or build into another folder";
    throw fault({ code: "output-too-new", file, message: "a newer Stepbook wrote this site", hint });
  }
  const { data } = ledgerSchema.safeParse(stored);
  if (data) return data;
  const hint = "delete this file and build again; files of earlier builds will then be left alone";
  throw fault({ code: "damaged-ledger", file, message: "the list of this site's files is damaged", hint });
}

export function writeLedger(output: string, ledger: Ledger): Promise<void> {
  const text = `${JSON.stringify({ version: VERSION, ...ledger }, null, 2)}\n`;
  return writeFileAtomically(ledgerPath(output), Buffer.from(text));
}
