import type { JSX } from "preact";

interface SwitcherProps<Key extends string> {
  readonly label: string;
  /** An option without a label is left out. */
  readonly options: Readonly<Record<Key, string | false>>;
  readonly chosen: Key;
  onChoose(key: Key): void;
}

/** A row of buttons that chooses which of several views is shown. */
export function Switcher<Key extends string>(props: SwitcherProps<Key>): JSX.Element {
  const { label, options, chosen, onChoose } = props;
  const keys = (Object.keys(options) as Key[]).filter((key) => options[key]);
  return (
    <div class="switcher" role="group" aria-label={label}>
      {keys.map((key) => (
        <button key={key} aria-pressed={key === chosen} onClick={() => onChoose(key)}>
          {options[key]}
        </button>
      ))}
    </div>
  );
}
