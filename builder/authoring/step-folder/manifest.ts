import { isNode, LineCounter, parseDocument } from "yaml";
import { z } from "zod";
import { decodeText } from "../../../runtime/text/decode.ts";
import { nearest } from "../../../runtime/text/nearest.ts";
import { fault, InputError } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { isBranchName, isInnerPath, isPlainName } from "../../git/names.ts";

export const MANIFEST = "steps.yaml";
export const FORMAT_VERSION = 1;
/** Holds each step's code and earlier versions of files; it is no part of the tutorial's own tree. */
export const STEPS_FOLDER = "steps/";

const path = z
  .string()
  .transform((text) => text.replaceAll("\\", "/").replace(/^\.\/|\/$/g, ""))
  .refine(isInnerPath, "must be a path inside the tutorial's folder");
const plainName = z.string().refine(isPlainName, "must be a name without slashes");
const branch = z.string().refine(isBranchName, "cannot be the name of a branch");
const text = z.string().refine((value) => !value.includes("\0"), "must not hold a NUL character");
const flag = z
  .string()
  .regex(/^(true|false|yes|no)$/i, "must be true or false")
  .transform((value) => /^(true|yes)$/i.test(value));

const entryShape = {
  base: flag.optional(),
  step: z
    .string()
    .regex(/^[^\s{}\0]+$/, "must be one word, such as add-robot")
    .optional(),
  /** For `from`, where a side branch leaves at a commit that is not a step. */
  label: z.string().optional(),
  message: text.optional(),
  credit: text.optional(),
  code: path.optional(),
  assets: z.array(path).optional(),
  /** Files whose content here is not what it is at the tip: where each is kept, by its path. */
  earlier: z.record(path, path).optional(),
  remove: z.array(path).optional(),
  author: z
    .string()
    .regex(/^[^<>\n\0]* <[^<>\n\0]*>$/, "must look like: Name <address>")
    .optional(),
  date: z
    .string()
    .datetime({ offset: true, message: "must look like 2026-01-31T12:00:00+01:00" })
    .refine((value) => !(Date.parse(value) < 0), "must not be before 1970")
    .optional(),
};
const entries = z.array(z.object(entryShape).strict());
const alternativeShape = { from: z.string(), steps: entries };
const manifestShape = {
  version: z.literal(String(FORMAT_VERSION)),
  name: plainName.optional(),
  branch: branch.optional(),
  codeFile: plainName.optional(),
  steps: entries,
  alternatives: z.record(branch, z.object(alternativeShape).strict()).optional(),
};
const manifestSchema = z.object(manifestShape).strict();

export type Manifest = z.infer<typeof manifestSchema>;
export type Entry = Manifest["steps"][number];

export function messageOf({ base, step, message, credit, assets }: Entry): string {
  const tag = base ? "{base}" : step && `{#${step}}`;
  const text = message ?? (tag ? "" : assets ? "Add files" : "Change the code");
  const headed = tag ? tag + (/^[^\n]/.test(text) ? ` ${text}` : text) : text;
  return `${[headed.trimEnd(), ...(credit ? [credit.trim()] : [])].join("\n\n")}\n`;
}

/** The keys that lead to a value in the YAML. */
export type Place = readonly (string | number)[];

export type FaultAt = (place: Place, fault: Pick<Diagnostic, "code" | "message" | "hint">) => Diagnostic;

function explain(issue: z.ZodIssue, faultAt: FaultAt): Diagnostic[] {
  const code = "bad-step-folder";
  if (issue.code === "unrecognized_keys") {
    const shape = [manifestShape, entryShape, alternativeShape][
      issue.path.length === 0 ? 0 : typeof issue.path.at(-1) === "number" ? 1 : 2
    ];
    const known = Object.keys(shape ?? {});
    return issue.keys.map((key) => {
      const near = nearest(key, known);
      const hint = near ? `did you mean "${near}"?` : `the keys here are ${known.join(", ")}`;
      return faultAt([...issue.path, key], { code, message: `unknown key "${key}"`, hint });
    });
  }
  const key = issue.path.findLast((part) => typeof part === "string") ?? MANIFEST;
  const hint = `it starts with "version: ${FORMAT_VERSION}", then "steps:" and a line such as "- step: add-robot" for each step`;
  return [faultAt(issue.path, { code, message: `${key}: ${issue.message}`, hint })];
}

/** `file` is the manifest's name for diagnostics. */
export function parseManifest(bytes: Uint8Array, file: string): { manifest: Manifest; faultAt: FaultAt } {
  const lineCounter = new LineCounter();
  // Every value is read as text, so that `step: 007` and `message: yes` mean what they say.
  const document = parseDocument(decodeText(bytes), { lineCounter, schema: "failsafe", prettyErrors: false });
  const lineOf = (place: Place): number => {
    const node = document.getIn(place, true);
    if (isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line;
    return place.length > 0 ? lineOf(place.slice(0, -1)) : 1;
  };
  const faultAt: FaultAt = (place, rest) => ({ severity: "error", file, line: lineOf(place), ...rest });

  const [broken] = document.errors;
  if (broken) {
    const hint = "indent with spaces, and put quotes around text that holds a colon or starts with a bracket";
    const { line } = lineCounter.linePos(broken.pos[0]);
    throw fault({ code: "broken-yaml", file, line, message: broken.message, hint });
  }
  if (Number(document.get("version")) > FORMAT_VERSION) {
    const message = `this folder is in version ${document.get("version")} of the format, which a newer Stepbook wrote`;
    throw new InputError([faultAt(["version"], { code: "newer-format", message, hint: "update Stepbook" })]);
  }
  const parsed = manifestSchema.safeParse(document.toJS());
  if (!parsed.success) throw new InputError(parsed.error.issues.flatMap((issue) => explain(issue, faultAt)));
  return { manifest: parsed.data, faultAt };
}
