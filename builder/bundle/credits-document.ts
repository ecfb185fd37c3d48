import { posix } from "node:path";
import { creditsAsMarkdown, creditsAsRestructuredText } from "../../medialib/credits.ts";
import { SizeBudget } from "../markdown/size-budget.ts";
import { renderMarkdown } from "../markdown/sanitize-html.ts";
import type { TutorialCollection } from "./collection.ts";

/** The credits of every tutorial's assets, as one document. */
export async function creditsDocument(
  { tutorials }: TutorialCollection,
  format: "markdown" | "rst",
): Promise<string> {
  const sections = await Promise.all(
    tutorials.map(async ({ title, bundle }) => ({
      title,
      credits: await Promise.all(
        bundle.credits.map(async ({ paths, markdown }) => ({
          names: [...new Set(paths.map((path) => posix.basename(path)))],
          // Whatever there is to say about the Markdown was said when it was bundled.
          content: await renderMarkdown(markdown, () => {}, new SizeBudget(bundle.name)),
        })),
      ),
    })),
  );
  const credited = sections.filter(({ credits }) => credits.length > 0);
  return format === "markdown" ? creditsAsMarkdown(credited) : creditsAsRestructuredText(credited);
}
