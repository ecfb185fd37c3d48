const MB = 1024 * 1024;

/** Well above real use. Input past one of these is refused before it can exhaust time or memory. */
export const LIMITS = {
  /** Commits from `{base}` to the tip. */
  commits: 20_000,
  /** And as many chapters. */
  steps: 5_000,
  shortcodes: 25_000,
  /** In all the patches that one text shows, with their context. */
  patchLines: 100_000,
  fileBytes: 50 * MB,
  /** `tutorial.md`, the code, and each other text file. */
  textBytes: 1 * MB,
  /** Every version of one tutorial's code together, and again for those that its text shows. */
  historyBytes: 64 * MB,
  /** In one tutorial's folder. */
  files: 10_000,
  /** One tutorial's assets and wheels together. */
  assetBytes: 250 * MB,
  imagePixels: 50_000_000,
  /** Quotes, lists, emphasis and HTML elements inside one another. */
  markdownDepth: 100,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MB)} MB`;
}
