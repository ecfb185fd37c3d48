import { posix } from "node:path";
import { resolveConflicts, type Merge } from "../../../../runtime/steps/merge/merge-code.ts";
import { isRegularFile } from "../../../git/trees.ts";
import { textOf } from "../../../history/folder.ts";
import { LIMITS } from "../../../common/limits.ts";
import type { Files } from "../../../git/write/objects.ts";
import type { TreeFile } from "../../../git/objects.ts";
import type { RepositoryWriter } from "../../../git/write/writer.ts";
import { rewritten } from "../../rewrite/drafts.ts";
import { each, SIDES, type Sides } from "./order.ts";
import { cleanly, differences, mergeSides, pick, type ConflictResolver } from "./questions.ts";
import { CODE, FOLDER, sameFile } from "./versions.ts";
import { jsonIn } from "../../../git/write/state-file.ts";

type File = TreeFile | undefined;

export function isAsset(path: string): boolean {
  return /^\/folder\/(project|tutorial)-assets\//.test(path);
}

/** The text of a file that can be merged by lines. An asset cannot, even an SVG: each version has its own credit. */
export async function mergeableText(
  { repository }: RepositoryWriter,
  path: string,
  file: File,
): Promise<string | undefined> {
  if (!file || !isRegularFile(file) || isAsset(path)) return undefined;
  const bytes = await repository.readBlob(file.id);
  const text = bytes.length > LIMITS.textBytes ? undefined : textOf(bytes);
  return text?.includes("\0") ? undefined : text;
}

/**
 * `mergeCode` reports two additions that share a line as a conflict. In prose they are usually separate passages
 * that share a heading or a shortcode such as `learner-task`, so both are kept, under one copy of the heading.
 */
function withBothPassages(merge: Merge): Merge {
  const isLong = (line: string): boolean => !line.startsWith("#") && line.trim().split(/\s+/).length > 3;
  const areSeparate = merge.conflicts.every(
    ({ base, ours, theirs }) =>
      base.length === 0 && !ours.some((line) => isLong(line) && theirs.includes(line)),
  );
  if (!areSeparate) return merge;
  const code = resolveConflicts(merge, ({ ours, theirs }) => {
    const own = ours.findIndex((line, at) => line !== theirs[at] || !/^(#|$)/.test(line));
    return [...theirs, ...(theirs.at(-1) === "" ? [] : [""]), ...ours.slice(Math.max(own, 0))].filter(
      (line, at, all) => line !== "" || all[at - 1] !== "",
    );
  });
  return { code, conflicts: [] };
}

const isJson = (text: string): boolean => jsonIn(text) !== undefined;

function mergeText(path: string, { base, ours, theirs }: Sides<string>): Merge {
  const isProse = /\.md$/i.test(path);
  const merge = mergeSides(base, ours, theirs, isProse || path === "index.yaml");
  if (isProse) return withBothPassages(merge);
  const broke = /\.json$/i.test(path) && isJson(ours) && isJson(theirs) && !isJson(merge.code);
  return broke && merge.conflicts.length === 0 ? differences(ours, theirs) : merge;
}

/** Merges every file but the code. */
export class FileMerger {
  private readonly merged = new Map<string, File>();

  /** `unsure` are the paths for which the common version is not known. */
  constructor(
    private readonly writer: RepositoryWriter,
    private readonly resolver: ConflictResolver,
    private readonly unsure: ReadonlySet<string>,
  ) {}

  /** The files of the last commit. The author is asked about each conflict. */
  atTip(sides: Sides<Files>): Promise<Files> {
    return this.mergeAll(sides, async (path, files) => {
      const texts = await this.textsOf(path, files);
      if (!texts) return this.askWhich(path, files);
      const twoWay = this.unsure.has(path) || !files.base;
      const merge = twoWay ? differences(texts.ours, texts.theirs) : mergeText(path, texts);
      const name = path.replace(FOLDER, "");
      const problem = this.unsure.has(path)
        ? `${name} differs from ${this.resolver.remote}'s, and the version that you both started from is not known`
        : `you and ${this.resolver.remote} both changed ${name}`;
      const [file, wanted] = [posix.basename(path), `what ${name} should be`];
      const text = cleanly(merge) ?? this.resolver.ask({ file, problem, wanted, merge, twoWay });
      return rewritten(this.writer, files.theirs, () => text);
    });
  }

  /**
   * The files of an earlier commit. Only the last commit's files are published, so the author is not asked about
   * conflicts here: a text keeps its version in `previous`, and an asset takes its version in `tip`.
   */
  along(sides: Sides<Files>, previous: Files, tip: Files): Promise<Files> {
    return this.mergeAll(sides, async (path, files) => {
      const key = [path, ...SIDES.map((side) => files[side]?.id)].join();
      if (this.merged.has(key)) return this.merged.get(key);
      const texts = await this.textsOf(path, files);
      if (!texts) return tip.get(path);
      const text = this.unsure.has(path) ? undefined : cleanly(mergeText(path, texts));
      if (text === undefined) return previous.get(path) ?? files.theirs;
      this.merged.set(key, await rewritten(this.writer, files.theirs, () => text));
      return this.merged.get(key);
    });
  }

  private async mergeAll(
    sides: Sides<Files>,
    mergeFile: (path: string, files: Sides<File>) => Promise<File>,
  ): Promise<Files> {
    const result = new Map<string, TreeFile>();
    for (const path of new Set([...sides.theirs.keys(), ...sides.ours.keys()])) {
      const files = each((side) => sides[side].get(path));
      const plain = pick(files.base, files.ours, files.theirs, sameFile);
      // The code is merged elsewhere. Its file is kept here only for its encoding and line ends.
      const file = plain ? plain.value : path === CODE ? files.theirs : await mergeFile(path, files);
      if (file) result.set(path, file);
    }
    return result;
  }

  private async textsOf(path: string, files: Sides<File>): Promise<Sides<string> | undefined> {
    const [base, ours, theirs] = await Promise.all(
      SIDES.map((side) => mergeableText(this.writer, path, files[side])),
    );
    return ours === undefined || theirs === undefined ? undefined : { base: base ?? "", ours, theirs };
  }

  private askWhich(path: string, { ours, theirs }: Sides<File>): File {
    const { remote } = this.resolver;
    const [name, baseName] = [path.replace(FOLDER, ""), posix.basename(path)];
    const blobOf = (file: File) => (isRegularFile(file) ? file?.id : undefined);
    const choices = [
      ours ? `keep your ${name}` : `remove ${name}, as you did`,
      theirs ? `keep ${remote}'s ${name}` : `remove ${name}, as ${remote} did`,
    ];
    const question = {
      file: "choice.txt",
      problem: `you and ${remote} both changed ${name}, which cannot be merged by lines`,
      wanted: "hold just one of its two choices (a copy of each version is beside it)",
      merge: differences(`${choices[0]}\n`, `${choices[1]}\n`),
      twoWay: true,
      copies: { [`yours-${baseName}`]: blobOf(ours), [`theirs-${baseName}`]: blobOf(theirs) },
    };
    const answer = this.resolver.ask(question, (given) => choices.includes(given.trim()));
    return answer.trim() === choices[0] ? ours : theirs;
  }
}
