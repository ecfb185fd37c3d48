import type { ButtonHTMLAttributes, JSX } from "preact";
import { Icon, type IconName } from "./Icon.tsx";

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  readonly label: string;
  readonly icon?: IconName;
  /** Further classes, such as "primary", "quiet" or "danger". */
  readonly variant?: string;
}

export function Button({ label, icon, variant = "", ...attributes }: ButtonProps): JSX.Element {
  return (
    <button type="button" class={`button ${variant}`} {...attributes}>
      {icon && <Icon name={icon} />}
      {label}
    </button>
  );
}

export function SmallButton({ variant = "", ...props }: ButtonProps): JSX.Element {
  return <Button variant={`small ${variant}`} {...props} />;
}

/** Shows only its icon. The label is its tooltip, and its name for screen readers. */
export function IconButton({ label, ...props }: ButtonProps & { icon: IconName }): JSX.Element {
  return <SmallButton variant="icon quiet" label="" aria-label={label} title={label} {...props} />;
}
