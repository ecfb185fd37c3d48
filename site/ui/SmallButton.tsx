import type { JSX } from "preact";

interface SmallButtonProps {
  readonly label: string;
  readonly variant?: "primary" | "quiet" | "danger";
  onClick(): void;
}

export function SmallButton({ label, variant, onClick }: SmallButtonProps): JSX.Element {
  return (
    <button class={`button small ${variant ?? ""}`} onClick={onClick}>
      {label}
    </button>
  );
}
