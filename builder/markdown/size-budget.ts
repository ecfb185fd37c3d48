import { fault } from "../common/diagnostic.ts";
import { historyTooLarge } from "../history/steps.ts";
import { LIMITS } from "../common/limits.ts";
import { ParseBudget } from "./parse-budget.ts";

/** Limits the size of a bundle as it is made, because one short shortcode can expand to a whole program. */
export class SizeBudget {
  /** For commit messages, each of which is a text of its own. */
  readonly parsing = new ParseBudget();
  private characters = 0;
  private lines = 0;
  private elements = 0;

  constructor(private readonly file: string) {}

  spendCharacters(count: number): void {
    this.characters += count;
    if (this.characters > LIMITS.historyBytes) throw historyTooLarge(this.file);
  }

  spendElements(count: number): void {
    this.elements += count;
    if (this.elements <= LIMITS.markdownElements) return;
    const message = `the Markdown comes to more than ${LIMITS.markdownElements} elements`;
    const hint =
      "close any HTML tags that are left open, move large tables into an asset, or split the tutorial";
    throw fault({ code: "too-many-elements", file: this.file, message, hint });
  }

  spendPatchLines(count: number): void {
    this.lines += count;
    if (this.lines <= LIMITS.patchLines) return;
    const message = `the patches come to more than ${LIMITS.patchLines} lines`;
    const hint = "split the tutorial, or move data out of the code";
    throw fault({ code: "patches-too-long", file: this.file, message, hint });
  }
}
