import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../locales/translate.ts";
import { Button, IconButton } from "./Button.tsx";

interface DialogProps {
  readonly title: string;
  /** A large dialog takes most of the window, and its body scrolls. */
  readonly large?: boolean;
  readonly footer?: ComponentChildren;
  readonly children: ComponentChildren;
  onClose(): void;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, large, footer, children, onClose }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    // `close()` restores the focus, which removing the element alone would not.
    return () => element.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class={large ? "workspace-dialog large" : "workspace-dialog"}
      aria-labelledby={titleId}
      onClose={({ currentTarget }) => currentTarget.isConnected && onClose()}
    >
      <header>
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label={t("workspace.close")} onClick={onClose} />
      </header>
      {children}
      {footer && <footer>{footer}</footer>}
    </dialog>
  );
}

interface ConfirmProps {
  readonly title: string;
  readonly text: string;
  readonly action: string;
  readonly cancel?: string;
  readonly children?: ComponentChildren;
  onConfirm(): void;
  onClose(): void;
}

export function Confirm(props: ConfirmProps): JSX.Element {
  const { title, text, action, cancel, children, onConfirm, onClose } = props;
  const buttons = (
    <>
      <Button label={cancel ?? t("workspace.cancel")} onClick={onClose} />
      <Button variant="primary" label={action} onClick={() => (onClose(), onConfirm())} />
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={buttons}>
      <p>{text}</p>
      {children}
    </Dialog>
  );
}
