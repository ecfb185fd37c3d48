import type { Root } from "hast";
import { toString } from "hast-util-to-string";
import type { EngineInfo } from "../../runtime/contracts/engines.ts";
import { highlighterFor } from "../../runtime/highlighting/highlight.ts";
import type { SizeBudget } from "./size-budget.ts";
import { elementsIn, hasClass } from "./elements.ts";
import { codeLine } from "./patch.ts";

const FENCES: [language: string, syntax: EngineInfo["syntax"]][] = [
  ["python", "python"],
  ["py", "python"],
  ["javascript", "javascript"],
  ["js", "javascript"],
  ["wat", "wat"],
];

/** Colours the code fences in a language that an engine runs. Others, such as `scratch`, stay as they are. */
export function rehypeHighlight(budget: SizeBudget) {
  return async (tree: Root): Promise<undefined> => {
    for (const block of elementsIn(tree).filter(({ tagName }) => tagName === "code")) {
      const [, syntax] = FENCES.find(([language]) => hasClass(block, `language-${language}`)) ?? [];
      if (!syntax) continue;
      const source = toString(block);
      const code = (await highlighterFor(syntax))(source);
      block.children = source
        .split("\n")
        .flatMap((_, index) =>
          codeLine([...(index > 0 ? [{ text: "\n", classes: "" }] : []), ...code.line(index)]),
        );
      budget.spendElements(block.children.length);
    }
  };
}
