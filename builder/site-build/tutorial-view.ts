import type { Element, Parents } from "hast";
import { select } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import type { Translate } from "../../locales/translate.ts";
import { encodePath } from "../../runtime/text/url.ts";
import type { TutorialView } from "../../runtime/contracts/page-views.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import type { TutorialBundle } from "../bundle/bundle.ts";
import { readChapter } from "../bundle/read-chapter.ts";
import { resolveImage, type LinkTargets } from "./links.ts";
import { proseHtml, proseText } from "./prose.ts";
import { once } from "./site-files.ts";

const parser = unified().use(rehypeParse, { fragment: true });

/** A chapter's folder below the base. */
export function chapterPath(name: string, number: number): string {
  return `learn/${name}/${number > 0 ? `${number}/` : ""}`;
}

function without(tree: Element, unwanted: readonly (Element | undefined)[]): Element {
  const children = tree.children
    .filter((child) => !unwanted.includes(child as Element))
    .map((child) => (child.type === "element" ? without(child, unwanted) : child));
  return { ...tree, children };
}

function cardOf(summary: Element, title: string, targets: LinkTargets, t: Translate): TutorialView["card"] {
  const [heading, image] = [select("h1, h2, h3", summary), select("img", summary)];
  const src = image && resolveImage(image, targets).properties.src;
  const rest = without(summary, [heading, image]);
  rest.children = rest.children.filter((child) => toString(child).trim());
  return {
    title: (heading && toString(heading).trim()) || title,
    imageUrl: src ? String(src).replace(/#.*/, "") : undefined,
    html: proseHtml(rest, targets, t),
    text: proseText(rest),
  };
}

/** The front matter has a title, and below it the card's picture unless it has one of its own. */
function frontPage(front: Element, title: string, summary: Element): Parents {
  const children = select("h1", front) ? front.children : [h("h1", title), ...front.children];
  const picture = select("img", front) ? undefined : select("img", summary);
  if (!picture) return h(null, children);
  const cover = h("img.cover", { src: String(picture.properties.src).replace(/#img-.*/, "") });
  const below = children.findIndex((child) => child.type === "element" && child.tagName === "h1") + 1;
  return h(null, children.toSpliced(below, 0, cover));
}

/** A bundle as the pages show it, with each chapter's words for the search index. */
export function tutorialView(
  bundle: TutorialBundle,
  { base, deploymentId }: PageData,
  t: Translate,
): TutorialView {
  const { name, course, metadata, outline, files, summary } = bundle;
  const title = course.title || name;
  const urlOfChapter = (number: number): string => base + encodePath(chapterPath(name, number));
  const targetsIn = (number: number): LinkTargets => ({
    base,
    assetsPath: `tutorials/${deploymentId}/${encodePath(name)}/tutorial-assets/`,
    pagePath: encodePath(chapterPath(name, number)),
    hasAsset: (path) => files.has(`tutorial-assets/${path.normalize("NFC")}`),
    projectAssetUrl(wanted) {
      const file = course.files.find((candidate) => candidate.name === wanted);
      return file && `${base}tutorials/${deploymentId}/${encodePath(`${name}/${file.path}`)}`;
    },
    anchorUrl(wanted) {
      const matches = outline.ids.filter(({ id }) => id === wanted);
      const found = matches.find(({ chapter }) => chapter === number) ?? matches[0];
      return found && `${urlOfChapter(found.chapter)}#${encodeURIComponent(wanted)}`;
    },
  });

  return {
    name,
    title,
    url: urlOfChapter(0),
    difficulty: metadata.difficulty,
    card: cardOf(summary, title, targetsIn(0), t),
    chapters: course.chapters.map((chapter, number) => ({
      title: chapter.title || title,
      url: urlOfChapter(number),
      inTrail: !chapter.excludedFromTrail,
      slugs: course.steps
        .filter((step) => step.chapter === number && !step.alternative)
        .map(({ slug }) => slug),
      content: once(() => {
        const tree = readChapter(bundle, number);
        const shown = number === 0 ? frontPage(tree, title, summary) : tree;
        return { html: proseHtml(shown, targetsIn(number), t), text: proseText(tree) };
      }),
    })),
    credits: () =>
      bundle.credits.map(({ paths, html }) => ({
        files: paths.map((path) => path.slice(path.lastIndexOf("/") + 1)),
        html: proseHtml(parser.parse(html), targetsIn(0), t),
      })),
  };
}
