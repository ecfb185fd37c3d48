import { signal } from "@preact/signals";

// The workspace loads this file at once, and the rest of the folder when the reference is opened.

export const isReferenceOpen = signal(false);

/** The editor that last had the focus, which is where an example goes. */
export const lastEditor: { current?: HTMLElement } = {};

export function rememberEditor({ target }: FocusEvent): void {
  lastEditor.current = (target as Element).closest<HTMLElement>(".cm-editor") ?? lastEditor.current;
}
