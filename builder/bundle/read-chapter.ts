import type { Element } from "hast";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import type { TutorialBundle } from "./bundle.ts";

const parser = unified().use(rehypeParse, { fragment: true }).freeze();

// The file is cut up before it is parsed, because the programs are most of it and a preview needs one chapter.
// Text has each "<" escaped, and attributes each quote, so only a real tag can match these.
const PAGE_START = /(?=<div class="(?:front-matter|chapter-content)")/;
const PROGRAMS =
  /(<div class="patch-container" data-slug="[^"]*") data-code-as-of-commit="[^"]*"|(<div class="front-matter") data-initial-code-text="[^"]*" data-complete-code-text="[^"]*"/g;

const pagesOf = new WeakMap<TutorialBundle["files"], string[]>();

/**
 * A fresh tree of `div.front-matter` (chapter 0) or of a `div.chapter-content`, without the attributes that hold
 * whole programs.
 */
export function readChapter({ files }: Pick<TutorialBundle, "files">, chapter: number): Element {
  const pages =
    pagesOf.get(files) ?? new TextDecoder().decode(files.get("tutorial.html")).split(PAGE_START).slice(1);
  pagesOf.set(files, pages);
  const [page] = parser.parse(pages[chapter]?.replace(PROGRAMS, "$1$2")).children;
  if (page?.type !== "element") throw new RangeError(`There is no chapter ${chapter}.`);
  return page;
}
