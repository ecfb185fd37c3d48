import { isMap, isSeq, LineCounter, parseDocument } from "yaml";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { LIMITS } from "../common/limits.ts";
import { fenceHint } from "../common/json.ts";

export interface Listed {
  readonly line: number;
  readonly title: string;
  readonly revision: string;
  /** In a release: the commit of each side branch that the text names. */
  readonly alternatives?: Readonly<Record<string, string>>;
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value.trim() !== "";
}

/** Reads `index.yaml`, whose revisions are under `tip-commit`, or `build-sources.yaml`, under `commit_id`. */
export function parseIndex(
  text: string,
  file: string,
  revisionKey: "tip-commit" | "commit_id",
): { listed: Listed[]; diagnostics: Diagnostic[] } {
  const lineCounter = new LineCounter();
  // Every value is text, so that a commit such as 1234e56 is not read as a number.
  const document = parseDocument(text, { lineCounter, schema: "failsafe", prettyErrors: false });
  const listed: Listed[] = [];
  const diagnostics: Diagnostic[] = [];
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const fail = (code: string, offset: number, message: string, hint: string): void => {
    diagnostics.push({ severity: "error", code, file, line: lineAt(offset), message, hint });
  };
  const shape = `each tutorial takes two lines: "- name: Chase" and, indented below it, "${revisionKey}: chase"`;
  const [error] = document.errors;
  if (error) {
    const hint = text.includes("\xa0")
      ? "this file has no-break spaces, as text copied from a web page does; type ordinary ones in their place"
      : 'indent with spaces, not tabs, and put quotes around a name that holds ": " or starts with a symbol';
    fail("bad-yaml", error.pos[0], `this is not valid YAML: ${error.message}`, fenceHint(text) ?? hint);
  } else if (isSeq(document.contents) && document.contents.items.length > LIMITS.tutorials) {
    fail(
      "too-many-tutorials",
      0,
      `this lists more than ${LIMITS.tutorials} tutorials`,
      "split the collection",
    );
  } else if (isSeq(document.contents)) {
    for (const item of document.contents.items) {
      const [title, revision, sides] = isMap(item)
        ? ["name", revisionKey, "alternatives"].map((key): unknown => item.get(key))
        : [];
      const offset = item.range[0];
      if (!isText(title) || !isText(revision)) {
        fail("bad-index", offset, `this entry has no "${isText(title) ? revisionKey : "name"}"`, shape);
        continue;
      }
      const pins = isMap(sides)
        ? sides.items.map(({ key, value }) => [String(key), String(value)])
        : undefined;
      const alternatives = pins && Object.fromEntries(pins);
      listed.push({ line: lineAt(offset), title, revision: revision.trim(), alternatives });
    }
  } else if (document.contents && String(document.contents) !== "") {
    fail("bad-index", document.contents.range[0], "this must be a list of tutorials", shape);
  }
  return { listed, diagnostics };
}
