import { InvalidArgumentError, Option } from "commander";

export function chosenFrom(choices: readonly string[], value: string): string {
  const choice = choices.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
  if (choice === undefined) throw new InvalidArgumentError(`Choose one of: ${choices.join(", ")}.`);
  return choice;
}

/** A flag with enumerated values, which ignore case. */
export function choiceFlag(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((value) => chosenFrom(choices, value));
}

export function wholeNumber(value: string): number {
  if (!/^\d{1,15}$/.test(value)) throw new InvalidArgumentError("Give a whole number.");
  return Number(value);
}

/** The parser for a flag that may be given more than once. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function seconds(value: string): number {
  if (!(Number(value) > 0)) throw new InvalidArgumentError("Give a number of seconds above 0.");
  return Number(value);
}
