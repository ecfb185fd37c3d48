export const MEGABYTE = 1_000_000;

/** A project within the first three limits always makes a zip within the zip limits. */
export const PROJECT_LIMITS = {
  fileBytes: 25 * MEGABYTE,
  allFilesBytes: 100 * MEGABYTE,
  files: 1000,
  codeCharacters: 2_000_000,
  nameCharacters: 200,
  zipBytes: 128 * MEGABYTE,
  zipEntries: 4000,
  linkCharacters: 64_000,
  linkBytes: MEGABYTE,
} as const;
