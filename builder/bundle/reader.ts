import type { Element } from "hast";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import { elementsIn } from "../markdown/elements.ts";
import type { Bundle } from "./bundle.ts";

export interface BundlePages {
  /** `div.front-matter`, then each `div.chapter-content`, without the attributes that hold whole programs. */
  readonly chapters: Element[];
  readonly summary: Element;
  /** The chapter that is marked as work in progress. */
  readonly seekToChapter?: number;
}

const parser = unified().use(rehypeParse, { fragment: true }).freeze();

// The programs are nine tenths of the file, so they go before it is parsed. Text has each "<" escaped, and
// attributes each quote, so only a real tag can match.
const PROGRAMS =
  /(<div class="patch-container" data-slug="[^"]*") data-code-as-of-commit="[^"]*"|(<div class="front-matter") data-initial-code-text="[^"]*" data-complete-code-text="[^"]*"/g;

/** A bundle's HTML as fresh trees, which the caller may change. */
export function readBundle({ files, summary, workInProgress }: Bundle): BundlePages {
  const html = new TextDecoder().decode(files.get("tutorial.html")).replace(PROGRAMS, "$1$2");
  const [root] = elementsIn(parser.parse(html));
  return {
    chapters: root?.children.filter((child) => child.type === "element") ?? [],
    summary: structuredClone(summary),
    seekToChapter: workInProgress?.chapter,
  };
}
