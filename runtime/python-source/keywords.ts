/** A set written as its members with spaces between them. */
export function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

export const BLOCK_KEYWORDS = words("if elif else for while def class try except finally with");

/** These can only begin a statement, so a bracket that is still open before one was never closed. */
export const STATEMENT_KEYWORDS = words(
  "def class while elif try except finally with return import pass break continue raise del global nonlocal assert",
);

export const CONSTANTS = words("True False None");

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...BLOCK_KEYWORDS,
  ...STATEMENT_KEYWORDS,
  ...CONSTANTS,
  ...words("and or not in is as from lambda yield await async"),
]);

export const CLOSER_OF: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);
export const CLOSERS = words(") ] }");
export const COMPARISONS = words("== != < > <= >=");
export const ARITHMETIC = words("+ - * / // % ** @ & | ^ << >>");
export const UPDATES = words("+= -= *= /= //= %= **= @= &= |= ^= <<= >>=");
