import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "./Button.tsx";

interface FileButtonProps {
  readonly label: string;
  readonly accept?: string;
  readonly multiple?: boolean;
  onFiles(files: File[]): void;
}

export function FileButton({ label, accept, multiple, onFiles }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  function take({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void {
    const files = [...(currentTarget.files ?? [])];
    // Otherwise choosing the same file again would do nothing.
    currentTarget.value = "";
    if (files.length > 0) onFiles(files);
  }
  return (
    <>
      <Button icon="upload" label={label} onClick={() => input.current?.click()} />
      <input ref={input} type="file" hidden accept={accept} multiple={multiple} onChange={take} />
    </>
  );
}
