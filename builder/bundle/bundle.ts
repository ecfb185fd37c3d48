import type { Element } from "hast";
import { toString } from "hast-util-to-string";
import { posix } from "node:path";
import { InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { faultsOf } from "../common/faults.ts";
import { IncompleteTutorial, ProjectHistory, type ReadOptions } from "../history/project-history.ts";
import type { Credit, Metadata, Tutorial } from "../history/tutorial.ts";
import { SizeBudget } from "../markdown/size-budget.ts";
import { div } from "../markdown/elements.ts";
import { stringify } from "../markdown/stringify.ts";
import type { Outline } from "../markdown/links.ts";
import { renderText, type RenderedText } from "../markdown/render.ts";
import type { Course } from "../../runtime/contracts/course.ts";
import { publishAssets, type PublishedAsset } from "./published-assets.ts";
import { filesForSkeleton, skeletonOf } from "./skeleton.ts";

export interface BundleCredit extends Credit {
  /** Sanitised. */
  readonly html: string;
  readonly text: string;
}

/** What is published of one tutorial. With errors among its diagnostics, it is only good for a preview. */
export interface TutorialBundle {
  readonly name: string;
  readonly tip: string;
  /** By their paths within the tutorial's folder. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly course: Course;
  /** The tree of `summary.html`. */
  readonly summary: Element;
  readonly metadata: Metadata;
  readonly engine: Tutorial["engine"];
  readonly codePath: string;
  readonly alternativeTips: Tutorial["alternativeTips"];
  readonly assets: readonly Omit<PublishedAsset, "bytes">[];
  readonly credits: readonly BundleCredit[];
  readonly outline: Outline;
  readonly workInProgress?: RenderedText["workInProgress"];
  readonly diagnostics: readonly Diagnostic[];
}

function tutorialElement(
  { tip, metadata, initialCode, finalCode }: Tutorial,
  { chapters, workInProgress }: RenderedText,
): Element {
  const front = {
    dataInitialCodeText: initialCode,
    dataCompleteCodeText: finalCode,
    dataSeekToChapter: workInProgress?.chapter,
  };
  const pages = chapters.map(({ content, excludedFromTrail }, index) =>
    index === 0
      ? div("front-matter", front, content)
      : div(
          "chapter-content",
          { dataExcludeFromProgressTrail: excludedFromTrail ? "true" : undefined },
          content,
        ),
  );
  return div("tutorial-bundle", { dataTipSha1: tip, dataMetadataJson: JSON.stringify(metadata) }, pages);
}

function courseOf(
  tutorial: Tutorial,
  { chapters, steps }: RenderedText,
  assets: readonly PublishedAsset[],
): Course {
  const { name, tip, metadata, engine, initialCode, finalCode } = tutorial;
  const mainLine = steps.filter(({ alternative }) => alternative === undefined);
  const firstShown = new Map(mainLine.toReversed().map(({ slug, chapter }) => [slug, chapter]));
  const codeBefore = (chapter: number): string =>
    tutorial.steps.findLast(({ slug }) => (firstShown.get(slug) ?? Infinity) < chapter)?.after ?? initialCode;
  const entries = chapters.map(({ title, excludedFromTrail }, index) => ({
    title,
    excludedFromTrail,
    startCode: codeBefore(index),
  }));
  const budget = new SizeBudget(`${name}/tutorial.md`);
  for (const { startCode } of entries) budget.spendCharacters(startCode.length);
  return {
    version: 1,
    name,
    title: chapters[0]?.title ?? name,
    tip,
    programKind: metadata.programKind ?? "flat",
    engine: engine.name,
    initialCode,
    finalCode,
    chapters: entries,
    steps,
    ...(metadata.sampleInput && { sampleInput: metadata.sampleInput }),
    files: assets
      .filter(({ path }) => !path.startsWith("tutorial-assets/"))
      .map(({ path, sha256 }) => ({ name: posix.basename(path), path, sha256 })),
  };
}

/** The same tutorial always gives the same bytes. */
export async function bundleTutorial(tutorial: Tutorial): Promise<TutorialBundle> {
  const { name, tip, metadata, engine, codePath, alternativeTips } = tutorial;
  const [published, text] = await Promise.all([publishAssets(tutorial), renderText(tutorial)]);
  const course = courseOf(tutorial, text, published.assets);
  const projectAssets = published.assets.filter(({ path }) => path.startsWith("project-assets/"));
  const summary = div("tutorial-summary", { dataMetadataJson: JSON.stringify(metadata) }, text.summary);
  const skeleton = course.programKind === "per-method" ? skeletonOf(course.finalCode) : undefined;
  const generated = {
    "tutorial.html": stringify(tutorialElement(tutorial, text)),
    "summary.html": stringify(summary),
    "project-assets.json": JSON.stringify(projectAssets.map(({ path }) => `${name}/${path}`)),
    "course.json": JSON.stringify(course),
    ...(skeleton && { "skeleton-structured-program.json": JSON.stringify(skeleton) }),
  };
  const files = new Map<string, Uint8Array>(
    Object.entries(generated).map(([path, content]) => [path, Buffer.from(content)]),
  );
  const copies = skeleton ? filesForSkeleton(skeleton, projectAssets) : [];
  for (const { path, bytes } of [...published.assets, ...copies]) files.set(path, bytes);
  return {
    ...{ name, tip, files, course, summary, metadata, engine, codePath, alternativeTips },
    assets: published.assets.map(({ path, sha256, size }) => ({ path, sha256, size })),
    credits: text.credits.map(({ content, ...credit }) => ({
      ...credit,
      html: stringify(content),
      text: content.map(toString).join("").replace(/\s+/g, " ").trim(),
    })),
    outline: text.outline,
    workInProgress: text.workInProgress,
    diagnostics: [...text.diagnostics, ...published.diagnostics],
  };
}

/** Rethrows the error. If only the steps could not be read, it adds the faults in the rest of the tutorial. */
async function withOtherFaults(error: unknown): Promise<never> {
  if (!(error instanceof IncompleteTutorial)) throw error;
  const others = await bundleTutorial(error.rest).then(
    ({ diagnostics }) => diagnostics,
    (failure: unknown) => faultsOf(failure).filter(({ code }) => code !== "too-many-errors"),
  );
  const certain = others.filter(({ code }) => code !== "unknown-slug" && code !== "unknown-revision");
  throw new InputError([...error.diagnostics, ...certain]);
}

/** Bundles what `ProjectHistory.read` gives, with the diagnostics of both stages. */
export async function bundleReading(reading: Promise<ProjectHistory>): Promise<TutorialBundle> {
  const { tutorial, diagnostics } = await reading.catch(withOtherFaults);
  try {
    const bundle = await bundleTutorial(tutorial);
    return { ...bundle, diagnostics: [...bundle.diagnostics, ...diagnostics] };
  } catch (error) {
    throw new InputError([...faultsOf(error, { tutorial: tutorial.name }), ...diagnostics]);
  }
}

export function bundleRevision(
  repository: Repository,
  revision: string,
  options: ReadOptions = {},
): Promise<TutorialBundle> {
  return bundleReading(ProjectHistory.read(repository, revision, options));
}
