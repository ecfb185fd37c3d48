import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Actor } from "../../runtime/contracts/per-method.ts";
import { deleteSprite, nameRefusal, renameSprite } from "../../runtime/per-method/actors.ts";
import type { FileList } from "../../runtime/per-method/file-lists.ts";
import { actorWords } from "../../runtime/per-method/labels.ts";
import { Confirm } from "../ui/Dialog.tsx";
import { Menu, type MenuItem } from "../ui/Menu.tsx";
import { NameDialog } from "../ui/NameDialog.tsx";
import { Switcher } from "../ui/Switcher.tsx";
import type { ActorTabProps } from "./listed-actors.ts";
import { FilesTab } from "./FilesTab.tsx";
import { CHOSEN_ACTOR } from "./focus-and-highlight.ts";
import { ScriptsTab } from "./ScriptsTab.tsx";
import { t } from "../../locales/translate.ts";

export type Tab = "scripts" | FileList;

interface ActorPanelProps extends ActorTabProps {
  readonly tab: Tab;
  onShow(actor: Actor | undefined, tab: Tab): void;
}

export function ActorPanel(props: ActorPanelProps): JSX.Element {
  const { session, listed, tab, focusAfter, onShow, onShowWhole } = props;
  const { actor } = listed;
  const name = actorWords(actor);
  const [dialog, setDialog] = useState<"rename" | "delete">();
  const closeDialog = (): void => setDialog(undefined);

  function rename(to: string): string | void {
    if (to === name) return;
    const code = session.code.peek();
    const refusal = nameRefusal(code, to);
    if (refusal) return t(`scripts.${refusal}`, { name: to });
    void session.replaceCode(renameSprite(code, name, to), t("scripts.beforeRename", { name }));
    onShow({ kind: "sprite", name: to }, tab);
    focusAfter(CHOSEN_ACTOR);
  }

  function remove(): void {
    void session.replaceCode(deleteSprite(session.code.peek(), name), t("scripts.beforeDelete", { name }));
    session.announce(t("scripts.deleted", { name }));
    onShow(undefined, "scripts");
    focusAfter(CHOSEN_ACTOR);
  }

  const spriteItems: MenuItem[] = [
    [t("scripts.renameSprite", { name }), () => setDialog("rename")],
    [t("scripts.deleteSprite", { name }), () => setDialog("delete")],
  ];
  const appearances = t(actor.kind === "stage" ? "scripts.backdrops" : "scripts.costumes");
  return (
    <section class="actor-panel" aria-label={name}>
      <div class="actor-bar">
        <Switcher
          label={t("scripts.partsOf", { name })}
          options={{ scripts: t("scripts.scripts"), appearances, sounds: t("scripts.sounds") }}
          chosen={tab}
          onChoose={(next) => onShow(actor, next)}
        />
        <Menu
          iconOnly
          label={t("scripts.moreFor", { name })}
          items={[...(actor.kind === "sprite" ? spriteItems : []), [t("scripts.showWhole"), onShowWhole]]}
        />
      </div>
      {tab === "scripts" ? <ScriptsTab {...props} /> : <FilesTab {...props} key={tab} list={tab} />}
      {dialog === "rename" && (
        <NameDialog
          title={t("scripts.renameSprite", { name })}
          action={t("scripts.rename")}
          name={name}
          onName={rename}
          onClose={closeDialog}
        />
      )}
      {dialog === "delete" && (
        <Confirm
          title={t("scripts.deleteSprite", { name })}
          text={t("scripts.deleteExplained", { name })}
          action={t("scripts.delete")}
          onConfirm={remove}
          onClose={closeDialog}
        />
      )}
    </section>
  );
}
