import { fault } from "../diagnostic.ts";
import { historyTooLarge } from "../history/steps.ts";
import { LIMITS } from "../limits.ts";

/** One short line of text can stand for a whole program. This stops a bundle before that fills the memory. */
export class Allowance {
  private characters = 0;
  private lines = 0;

  constructor(private readonly file: string) {}

  spendCharacters(count: number): void {
    this.characters += count;
    if (this.characters > LIMITS.historyBytes) throw historyTooLarge(this.file);
  }

  spendPatchLines(count: number): void {
    this.lines += count;
    if (this.lines <= LIMITS.patchLines) return;
    const message = `the patches come to more than ${LIMITS.patchLines} lines`;
    throw fault({
      code: "patches-too-long",
      file: this.file,
      message,
      hint: "split the tutorial, or move data out of the code",
    });
  }
}
