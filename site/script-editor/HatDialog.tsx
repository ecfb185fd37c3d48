import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { parseStructure } from "../../runtime/per-method/parser.ts";
import type { Actor, HatBlock } from "../../runtime/contracts/per-method.ts";
import { hatWords, KEY_NAMES, keyWords } from "../../runtime/per-method/labels.ts";
import { Dialog } from "../ui/Dialog.tsx";
import type { Session } from "../session/session.ts";
import { Hat } from "./Hat.tsx";
import { t } from "../../locales/translate.ts";
import { Button } from "../ui/Button.tsx";

interface HatDialogProps {
  readonly session: Session;
  readonly actor: Actor;
  /** Absent for a new script. */
  readonly current: HatBlock | undefined;
  onChoose(event: HatBlock): void;
  onClose(): void;
}

/** A double click on a hat block opens this dialog, and its second click must not choose anything. */
const isSingleClick = ({ detail }: MouseEvent): boolean => detail < 2;

/** Every message that the program sends or waits for. */
function messagesIn(code: string): string[] {
  const sent = [...code.matchAll(/\bbroadcast(?:_and_wait)?\(\s*(["'])([^"'\\\n]+)\1/g)].map(
    (match) => match[2]!,
  );
  const awaited = parseStructure(code).actors.flatMap(({ scripts }) =>
    scripts.flatMap(({ event }) => ("message" in event ? [event.message] : [])),
  );
  return [...new Set([...sent, ...awaited])].sort();
}

export function HatDialog({ session, actor, current, onChoose, onClose }: HatDialogProps): JSX.Element {
  const first = current?.kind ?? "green-flag";
  const [kind, setKind] = useState(first);
  const [keyName, setKeyName] = useState(current?.kind === "key-pressed" ? current.keyName : " ");
  const [message, setMessage] = useState(current?.kind === "message-received" ? current.message : "");
  const [refusal, setRefusal] = useState("");
  const id = useId();
  const hats: HatBlock[] = [
    { kind: "green-flag" },
    { kind: "key-pressed", keyName },
    { kind: "clicked" },
    { kind: "message-received", message: message.trim() },
    ...(actor.kind === "sprite" ? [{ kind: "start-as-clone" } as const] : []),
  ];

  function submit(event: JSX.TargetedEvent<HTMLFormElement>): void {
    event.preventDefault();
    const hat = hats.find((each) => each.kind === kind);
    if (hat?.kind === "message-received" && !hat.message) {
      event.currentTarget.querySelector<HTMLElement>("input[list]")?.focus();
      return setRefusal(t("scripts.messageNeeded"));
    }
    onClose();
    if (hat) onChoose(hat);
  }

  // Passing through a slot with Tab must not choose its hat, so only a click or a change does.
  const slots: Partial<Record<HatBlock["kind"], JSX.Element>> = {
    "key-pressed": (
      <select
        class="hat-slot"
        aria-label={t("scripts.key")}
        value={keyName}
        onChange={({ currentTarget }) => (setKeyName(currentTarget.value), setKind("key-pressed"))}
      >
        {[...new Set([...KEY_NAMES, keyName])].map((name) => (
          <option key={name} value={name}>
            {keyWords(name)}
          </option>
        ))}
      </select>
    ),
    "message-received": (
      <input
        class="hat-slot"
        aria-label={t("scripts.message")}
        aria-invalid={refusal !== "" && !message.trim()}
        list={`${id}-messages`}
        size={14}
        maxLength={200}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        value={message}
        onInput={({ currentTarget }) => (setMessage(currentTarget.value), setKind("message-received"))}
      />
    ),
  };
  const action = t(current ? "scripts.change" : "scripts.add");
  const button = <Button type="submit" variant="primary" label={action} form={id} />;
  return (
    <Dialog title={t(current ? "scripts.changeHat" : "scripts.addScript")} footer={button} onClose={onClose}>
      <form id={id} onSubmit={submit}>
        <fieldset class="hat-choices">
          <legend>{t("scripts.whenToRun")}</legend>
          {hats.map((hat) => (
            <div
              key={hat.kind}
              class="hat-choice"
              onClick={(click) => isSingleClick(click) && setKind(hat.kind)}
            >
              <input
                type="radio"
                name="hat"
                aria-label={hatWords(hat, actor.kind)}
                autofocus={hat.kind === first}
                checked={hat.kind === kind}
                onChange={() => setKind(hat.kind)}
              />
              <Hat event={hat} actor={actor}>
                {slots[hat.kind]}
              </Hat>
            </div>
          ))}
        </fieldset>
        <datalist id={`${id}-messages`}>
          {messagesIn(session.code.peek()).map((known) => (
            <option key={known} value={known} />
          ))}
        </datalist>
        <p class="refusal" role="alert">
          {kind === "message-received" && !message.trim() && refusal}
        </p>
      </form>
    </Dialog>
  );
}
