import { fault } from "../../../common/diagnostic.ts";
import type { Commit } from "../../../git/repository.ts";
import { codeOf } from "../../../history/steps.ts";
import type { RepositoryWriter } from "../../../git/write/writer.ts";
import { rewritten } from "../../rewrite/drafts.ts";
import { authorLineOf } from "../../../git/objects.ts";
import { tagOf } from "../../../history/commits.ts";
import { CodeMerger } from "./code.ts";
import { FileMerger, isAsset } from "./files.ts";
import { commitOf, mergeOrder, each, SIDES, type Item, type Side, type Sides } from "./order.ts";
import { mergeMessage, untagged } from "./message.ts";
import { pick, type ConflictResolver } from "./questions.ts";
import {
  after,
  changedPaths,
  CODE,
  endOf,
  NOTHING,
  readVersion,
  realPath,
  type Entry,
  type State,
  type CommitRange,
} from "./versions.ts";

export interface MergeContext {
  readonly writer: RepositoryWriter;
  readonly resolver: ConflictResolver;
  /** Whether the base is a version that the remote is known to have had, and not just a commit that both share. */
  readonly isBaseSure?: boolean;
}

/** A commit of the merged branch that is yet to be written. */
interface Planned {
  readonly item: Item;
  readonly message: string;
  readonly state: State;
}

/** Tracks one version's files as its commits are applied in the merged order, which may differ from its own. */
class Replay {
  state: State;
  private taken = 0;
  private furthest = 0;

  constructor(private readonly range: CommitRange) {
    this.state = range.start;
  }

  /** Whether the commits taken so far are the version's first ones, so that `state` is one that it really had. */
  get isExact(): boolean {
    return this.taken === this.furthest;
  }

  take(entry: Entry): void {
    this.taken++;
    this.furthest = Math.max(this.furthest, this.range.entries.indexOf(entry) + 1);
    const files = new Map(this.state.files);
    for (const path of entry.paths) {
      const file = entry.after.files.get(path);
      if (file) files.set(path, file);
      else files.delete(path);
    }
    this.state = this.isExact ? after(this.range, this.taken).start : { ...this.state, files };
  }
}

/** A side that dropped a step but kept its commit for other files counts as having dropped it. */
function forCode(item: Item): Item {
  const isLeftOver = (entry: Entry | undefined): boolean =>
    Boolean(
      entry && item.base && tagOf(item.base.commit) && !tagOf(entry.commit) && entry.patch.length === 0,
    );
  return each((side) => (isLeftOver(item[side]) ? undefined : item[side]));
}

async function plan(context: MergeContext, versions: Sides<CommitRange>): Promise<Planned[]> {
  const { writer, resolver } = context;
  const order = mergeOrder(resolver, versions, context.isBaseSure);
  const twins = order.filter(({ base, ours, theirs }) => !base && ours && theirs);
  const unsure = twins.flatMap(({ ours, theirs }) => [...(ours?.paths ?? []), ...(theirs?.paths ?? [])]);
  const files = new FileMerger(writer, resolver, new Set(unsure));
  const replays = each((side) => new Replay(versions[side]));
  const coder = new CodeMerger(resolver, versions.theirs.start.code);

  // The code comes first, so that the author settles the steps before the text about them.
  const stages = order.map((item) => {
    for (const side of SIDES) if (item[side]) replays[side].take(item[side]);
    const states = each((side) => replays[side].state);
    const isExact = SIDES.every((side) => replays[side].isExact);
    const code = coder.next(forCode(item), isExact ? each((side) => states[side].code) : undefined);
    return { item, states, code };
  });
  const tipFiles = await files.atTip(each((side) => endOf(versions[side]).files));

  const planned: Planned[] = [];
  for (const { item, states, code } of stages) {
    const previous = planned.at(-1)?.state ?? versions.theirs.start;
    const isLast = item === order.at(-1);
    const named = (key: "folderName" | "codePath"): string =>
      pick(states.base[key], states.ours[key], states.theirs[key])?.value ?? states.theirs[key];
    const sides = each((side) => states[side].files);
    const state: State = {
      code,
      files: isLast ? tipFiles : await files.along(sides, previous.files, tipFiles),
      folderName: named("folderName"),
      codePath: named("codePath"),
    };
    const step = forCode(item);
    const isDropped = ({ base, ours, theirs }: Item): boolean => Boolean(base && !(ours && theirs));
    if (!isDropped(step)) planned.push({ item, state, message: mergeMessage(resolver, item) });
    else if (code !== previous.code) planned.push({ item, state, message: commitOf(step).message });
    else {
      const changed = changedPaths(previous.files, state.files);
      const message = untagged(commitOf(item).message);
      // A dropped commit stays if it credits an asset. Its other files go to the next commit, or else the previous.
      if (!isDropped(item) || changed.some(isAsset) || (isLast && changed.length > 0 && planned.length === 0))
        planned.push({ item, state, message });
      else if (isLast && planned.length > 0) planned.push({ ...(planned.pop() as Planned), state });
    }
  }
  return planned;
}

function checkTagsAreUnique({ resolver }: MergeContext, planned: readonly Planned[]): void {
  const seen = new Map<string, Item>();
  for (const { item, message } of planned) {
    const slug = /^\{#([^\s{}]+)\}/.exec(message)?.[1];
    if (slug === undefined) continue;
    const other = seen.get(slug.toLowerCase());
    seen.set(slug.toLowerCase(), item);
    const hasBoth = (side: Side): boolean =>
      [item, other].every((it) =>
        it?.[side]?.commit.subject.toLowerCase().startsWith(`{#${slug.toLowerCase()}}`),
      );
    if (!other || hasBoth("ours") || hasBoth("theirs")) continue;
    throw fault({
      code: "repeated-slug",
      slug,
      message: `you and ${resolver.remote} each have a different step called {#${slug}}; nothing was changed`,
      hint: `give yours another name with \`stepbook step rename ${slug} NEW\`, then sync again`,
    });
  }
}

async function treeOf(writer: RepositoryWriter, state: State): Promise<string> {
  const files = new Map(state.files);
  const saved = files.get(CODE);
  const savedCode = saved ? codeOf(await writer.repository.readBlob(saved.id)) : "";
  if (savedCode !== state.code) files.set(CODE, await rewritten(writer, saved, () => state.code));
  return writer.objects.tree(new Map([...files].map(([path, file]) => [realPath(state, path), file])));
}

/** Writes the merged commits on top of `onto`. One in which nothing changes keeps its id, and so its signature. */
async function mergeRanges(
  context: MergeContext,
  versions: Sides<CommitRange>,
  onto?: string,
): Promise<string> {
  const { writer } = context;
  const planned = await plan(context, versions);
  checkTagsAreUnique(context, planned);
  let tip = onto;
  for (const { item, message, state } of planned) {
    const { base, ours, theirs } = each((side) => item[side]?.commit);
    const isOursNewer = ours && base && authorLineOf(ours) !== authorLineOf(base);
    const sources = (isOursNewer ? [ours, theirs, base] : [theirs, ours, base]).filter(
      (it) => it !== undefined,
    );
    const source = sources.find((commit) => commit.message === message) ?? (sources[0] as Commit);
    const tree = await treeOf(writer, state);
    const parents = [...new Set([...(tip ? [tip] : []), ...source.parents.slice(1)])];
    const reword = source.message === message ? undefined : () => Buffer.from(message).toString("latin1");
    const same = sources.find(
      (commit) => commit.tree === tree && commit.message === message && `${commit.parents}` === `${parents}`,
    );
    tip = same?.id ?? writer.objects.recommit(source.bytes, tree, parents, reword);
  }
  return tip as string;
}

/** Writes the version of a branch that has the work of both `ours` and `theirs` since `base`, and gives its tip. */
export async function mergeVersions(
  context: MergeContext,
  base: string | undefined,
  ours: string,
  theirs: string,
): Promise<string> {
  if (ours === base || ours === theirs) return theirs;
  if (theirs === base) return ours;
  const tips = { base, ours, theirs };
  const whole = { ...each(() => NOTHING) };
  for (const side of SIDES)
    if (tips[side]) whole[side] = await readVersion(context.writer.repository, tips[side]);
  const idAt = (side: Side, at: number): string | undefined => whole[side].entries[at]?.commit.id;
  let shared = 0;
  while (idAt("base", shared) && SIDES.every((side) => idAt(side, shared) === idAt("base", shared))) shared++;
  const below = each((side) => whole[side].entries[0]?.commit.parents[0]);
  const root = (pick(below.base, below.ours, below.theirs) ?? { value: below.theirs }).value;
  const unshared = each((side) => after(whole[side], shared));
  return mergeRanges(context, unshared, idAt("base", shared - 1) ?? root);
}

/** Carries the commits of `tip` that follow `from` onto the commit `to`, which is another version of `from`. */
export async function carryOnto(
  context: MergeContext,
  tip: string,
  from: string,
  to: string,
): Promise<string> {
  if (from === to) return tip;
  if (from === tip) return to;
  const { repository } = context.writer;
  const whole = await readVersion(repository, tip);
  const ours = after(whole, whole.entries.findIndex(({ commit }) => commit.id === from) + 1);
  const theirs = { start: endOf(await readVersion(repository, to)), entries: [] };
  return mergeRanges(context, { base: { start: ours.start, entries: [] }, ours, theirs }, to);
}
