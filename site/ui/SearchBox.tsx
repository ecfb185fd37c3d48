import type { JSX } from "preact";

interface SearchBoxProps {
  readonly label: string;
  readonly value: string;
  onSearch(text: string): void;
}

export function SearchBox({ label, value, onSearch }: SearchBoxProps): JSX.Element {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={value}
      onInput={({ currentTarget }) => onSearch(currentTarget.value)}
    />
  );
}
