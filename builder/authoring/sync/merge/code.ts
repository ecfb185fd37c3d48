import { posix } from "node:path";
import { mergeCode, type Merge } from "../../../../runtime/steps/merge/merge-code.ts";
import { slugOf } from "../../../history/commits.ts";
import { nameOf } from "./ancestry.ts";
import { commitOf, type Item, type Sides } from "./order.ts";
import { cleanly, differences, mergeSides, type ConflictResolver } from "./questions.ts";
import type { Entry } from "./versions.ts";

function samePatch(a: Entry, b: Entry): boolean {
  return a.patch.join("\n") === b.patch.join("\n");
}

/** Works out the merged code, commit by commit. */
export class CodeMerger {
  /**
   * While true, the code at a commit is the merge of the three versions' code there. After the author resolves a
   * conflict, the code matches none of them, so each commit's change is applied to it instead.
   */
  private followsSides = true;
  /** The merge of the three versions at the previous commit, if it was clean. */
  private lastMerge: string | undefined;

  constructor(
    private readonly resolver: ConflictResolver,
    private code: string,
  ) {
    this.lastMerge = code;
  }

  /** The code after `item`. `sides` is each version's code there, unless a move has left a version without one. */
  next(item: Item, sides: Sides<string> | undefined): string {
    const { base, ours, theirs } = item;
    // The common version lacks this commit, so it cannot show which side changed its lines.
    if (!base && ours && theirs) this.followsSides = false;
    const merge = sides && mergeSides(sides.base, sides.ours, sides.theirs);
    const merged = merge && cleanly(merge);
    if (base && !(ours && theirs)) this.code = this.afterDropped(item, base, merged);
    else if (this.followsSides && merged !== undefined) this.code = merged;
    else this.code = this.afterKept(item, merge);
    this.lastMerge = merged;
    return this.code;
  }

  /** The code so far, with one version's change. */
  private carried({ before, after }: Entry): Merge {
    return mergeCode(before.code, this.code, after.code, { keepAlike: true });
  }

  /** As `carried`, but always with this clone's side as `ours`. */
  private shown(item: Item, entry: Entry): Merge {
    const { before, after } = entry;
    return entry === item.theirs ? this.carried(entry) : mergeSides(before.code, after.code, this.code);
  }

  private afterKept(item: Item, merge: Merge | undefined): string {
    const { base, ours, theirs } = item;
    const { remote } = this.resolver;
    const name = nameOf(commitOf(item));
    if (!ours || !theirs) {
      const entry = (ours ?? theirs) as Entry;
      const problem = ours
        ? `your ${name} conflicts with a change from ${remote}`
        : `${name} from ${remote} conflicts with a change of yours`;
      return cleanly(this.carried(entry)) ?? this.ask(item, problem, this.shown(item, entry));
    }
    const [mine, other] = [cleanly(this.carried(ours)), cleanly(this.carried(theirs))];
    if (!base) {
      if (mine !== undefined && mine === other) return mine;
      if (samePatch(ours, theirs) && (other ?? mine) !== undefined) return (other ?? mine) as string;
      const problem = `${name} differs from ${remote}'s, and the version that you both started from is not known`;
      return this.ask(item, problem, differences(mine ?? ours.after.code, other ?? theirs.after.code), true);
    }
    const old = cleanly(this.carried(base));
    const problem = `you and ${remote} both changed the code at ${name}`;
    if (old !== undefined && mine !== undefined && other !== undefined) {
      const both = mergeSides(old, mine, other);
      return cleanly(both) ?? this.ask(item, problem, both);
    }
    if (other !== undefined && samePatch(base, ours)) return other;
    if (mine !== undefined && samePatch(base, theirs)) return mine;
    const merged = merge && cleanly(merge);
    if (merged !== undefined && this.lastMerge !== undefined) {
      const rest = cleanly(mergeCode(this.lastMerge, this.code, merged, { keepAlike: true }));
      if (rest !== undefined) return rest;
    }
    if (merge && merged === undefined && this.followsSides) return this.ask(item, problem, merge);
    const changed = samePatch(base, ours) ? theirs : samePatch(base, theirs) ? ours : undefined;
    if (changed) return this.ask(item, problem, this.shown(item, changed));
    const versions = differences(mine ?? ours.after.code, other ?? theirs.after.code);
    return cleanly(versions) ?? this.ask(item, problem, versions, true);
  }

  /** A commit that one side dropped stays out, unless the other side changed it: then the author decides. */
  private afterDropped(item: Item, base: Entry, merged: string | undefined): string {
    const kept = item.ours ?? item.theirs;
    if (!kept || kept.patch.length === 0) return this.code;
    const isEdited = !samePatch(base, kept) && merged !== this.code;
    if (!isEdited && kept.commit.message === base.commit.message) return this.code;
    const { remote } = this.resolver;
    const withStep = cleanly(this.carried(kept)) ?? kept.after.code;
    if (withStep === this.code) return this.code;
    const name = nameOf(base.commit);
    const problem = item.ours
      ? `${remote} dropped ${name}, which you changed`
      : `you dropped ${name}, which ${remote} changed`;
    const merge = item.ours ? differences(withStep, this.code) : differences(this.code, withStep);
    return this.ask(item, problem, merge, true);
  }

  private ask(item: Item, problem: string, merge: Merge, twoWay = false): string {
    const { after, commit } = (item.ours ?? item.theirs) as Entry;
    const [file, wanted] = [posix.basename(after.codePath), "what the code should be at this step"];
    const answer = this.resolver.ask({ file, problem, wanted, slug: slugOf(commit.subject), merge, twoWay });
    this.followsSides = false;
    return answer;
  }
}
