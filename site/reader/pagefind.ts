import type { PageData } from "../../runtime/contracts/page-data.ts";

export interface SearchResult {
  readonly url: string;
  readonly title: string;
  readonly tutorial: string;
  /** Plain text. The pieces at odd indexes are the words that matched. */
  readonly excerpt: readonly string[];
}

interface Fragment {
  readonly raw_url: string;
  readonly content: string;
  /** Which words of `content` matched. */
  readonly locations: readonly number[];
  readonly meta: { readonly title: string; readonly tutorial: string };
}

interface Pagefind {
  options(options: object): Promise<void>;
  search(words: string): Promise<{ results: { data(): Promise<Fragment> }[] }>;
}

/** Made from the words themselves, because Pagefind's own excerpt is markup and lessons are full of "<". */
function excerptOf({ content, locations }: Fragment): string[] {
  const start = Math.max(0, Math.min(...locations, content.length) - 8);
  const words = content.split(/\s+/);
  const from = start < words.length ? start : 0;
  const pieces = [from > 0 ? "… " : ""];
  words.slice(from, from + 26).forEach((word, index) => {
    if (locations.includes(from + index)) pieces.push(word, " ");
    else pieces.push(`${pieces.pop()}${word} `);
  });
  return from + 26 < words.length ? [...pieces, "", "…"] : pieces;
}

let failures = 0;

/** The chapters that have these words, best first. Each is fetched when it is asked for. */
export async function findChapters(page: PageData, words: string): Promise<(() => Promise<SearchResult>)[]> {
  try {
    // Use a new URL after a failure, because the browser and Pagefind both cache failed loads.
    const pagefind: Pagefind = await import(`${page.searchUrl}pagefind.js${failures ? `?${failures}` : ""}`);
    await pagefind.options({ basePath: page.searchUrl });
    const { results } = await pagefind.search(words);
    return results.map((result) => async () => {
      const fragment = await result.data();
      return { ...fragment.meta, url: page.base + fragment.raw_url, excerpt: excerptOf(fragment) };
    });
  } catch (error) {
    failures++;
    throw error;
  }
}
