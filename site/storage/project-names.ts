import { PROJECT_LIMITS } from "../../runtime/project-file/limits.ts";

/** Names that differ only in letter case or spacing look the same in a list. */
const comparable = (name: string): string => name.normalize().replace(/\s+/g, " ").trim().toLowerCase();

function withNumber(stem: string, number: number): string {
  const room = PROJECT_LIMITS.nameCharacters - ` ${number}`.length;
  // Cutting a name short must not leave half of an emoji.
  return `${stem.slice(0, room).replace(/\p{Surrogate}$/u, "")} ${number}`;
}

/** `name` or, if one of `others` has it, the same with the first number that is free. */
export function numbered(name: string, others: readonly { readonly name: string }[]): string {
  const taken = new Set(others.map((other) => comparable(other.name)));
  if (!taken.has(comparable(name))) return name;
  // A copy of "Maze 2" is "Maze 3", unless the number is part of a name such as "Catch 22".
  const unnumbered = name.trim().replace(/ \d+$/, "");
  const stem = taken.has(comparable(unnumbered)) ? unnumbered : name.trim();
  let number = 2;
  while (taken.has(comparable(withNumber(stem, number)))) number++;
  return withNumber(stem, number);
}
