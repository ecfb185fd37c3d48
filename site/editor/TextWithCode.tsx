import type { JSX } from "preact";

/** A friendly error's message, with what it puts between backticks shown as code. */
export function TextWithCode({ text }: { readonly text: string }): JSX.Element {
  return <>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code>{part}</code> : part))}</>;
}
