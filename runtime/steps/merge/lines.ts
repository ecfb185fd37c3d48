export type Lines = readonly string[];

export type SameLine = (a: string, b: string) => boolean;

export function isBlank(line: string | undefined): boolean {
  return !line || line.trim() === "";
}

export function indentOf(line: string | undefined): string {
  return /^[ \t]*/.exec(line ?? "")?.[0] ?? "";
}

export function nonBlank(lines: Lines): string[] {
  return lines.filter((line) => !isBlank(line));
}

/** The first line from `start` on that is not blank. */
export function nextNonBlank(lines: Lines, start = 0): string | undefined {
  for (let at = start; at < lines.length; at++) if (!isBlank(lines[at])) return lines[at];
  return undefined;
}

/** The least indentation among the lines, in characters. */
export function outermost(lines: Lines): number {
  return nonBlank(lines).reduce((least, line) => Math.min(least, indentOf(line).length), Infinity);
}
