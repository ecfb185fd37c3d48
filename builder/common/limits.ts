const MB = 1024 * 1024;

/** Well above real use. Input past one of these is refused before it can exhaust time or memory. */
export const LIMITS = {
  /** Commits from `{base}` to the tip. */
  commits: 20_000,
  /** In one index. */
  tutorials: 2_000,
  /** Side branches that one text offers. */
  alternatives: 100,
  /** In one tutorial. Chapters have the same limit. */
  steps: 5_000,
  shortcodes: 25_000,
  /** In all the patches that one text shows, with their context. */
  patchLines: 100_000,
  fileBytes: 50 * MB,
  /** `tutorial.md`, the code, and each other text file. */
  textBytes: 1 * MB,
  svgBytes: 5 * MB,
  /** One tutorial's commit messages together, and separately its checks. */
  notesBytes: 4 * MB,
  /** Every version of one tutorial's code together, and separately those that its text shows. */
  historyBytes: 64 * MB,
  /** In one tutorial's folder. */
  files: 10_000,
  /** Each time that a commit adds or changes an asset counts as one. */
  assetChanges: 50_000,
  /** One tutorial's assets and wheels together. */
  assetBytes: 250 * MB,
  imagePixels: 50_000_000,
  /** Quotes, lists, emphasis and HTML elements inside one another. */
  markdownDepth: 100,
  /** Paragraphs, cells, links, runs of text and so on, in all of one tutorial's Markdown. */
  markdownElements: 200_000,
  /** In one file. Finding a hint for each is slow, and nobody reads so many. */
  errors: 200,
} as const;

export { megabytes, sizeAndLimit } from "../../runtime/text/sizes.ts";
