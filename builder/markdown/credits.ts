import type { Element, ElementContent } from "hast";
import { posix } from "node:path";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Credit, Tutorial } from "../history/tutorial.ts";
import type { SizeBudget } from "./size-budget.ts";
import { div, element } from "./elements.ts";
import { noteInto } from "./notes.ts";
import { renderMarkdown } from "./sanitize-html.ts";

export interface RenderedCredit extends Credit {
  readonly content: ElementContent[];
}

export async function renderCredits(
  { name, credits }: Tutorial,
  diagnostics: Diagnostic[],
  budget: SizeBudget,
): Promise<RenderedCredit[]> {
  const rendered: RenderedCredit[] = [];
  for (const credit of credits) {
    const note = noteInto(diagnostics, { tutorial: name, commit: credit.commit });
    rendered.push({ ...credit, content: await renderMarkdown(credit.markdown, note, budget) });
  }
  return rendered;
}

/** What `{{< asset-credits >}}` becomes. The file names alone introduce each credit, in any language. */
export function creditElements(credits: readonly RenderedCredit[]): Element[] {
  return credits.flatMap(({ paths, content }) => {
    const names = [...new Set(paths.map((path) => posix.basename(path)))];
    const intro = names.flatMap((name, index) => [
      element("code", { className: ["asset-filename"] }, [name]),
      index < names.length - 1 ? ", " : ":",
    ]);
    return [element("p", { className: ["credit-intro"] }, intro), div("credits", {}, content)];
  });
}
