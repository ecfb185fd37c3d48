import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Script } from "../../runtime/per-method/structure.ts";
import type { HatBlock, ScriptPath } from "../../runtime/contracts/per-method.ts";
import {
  addScript,
  deleteScript,
  duplicateScript,
  moveScript,
  setHat,
} from "../../runtime/per-method/edits.ts";
import { actorWords, scriptWords } from "../../runtime/per-method/labels.ts";
import { Icon } from "../ui/Icon.tsx";
import type { MenuItem } from "../ui/Menu.tsx";
import type { ActorTabProps } from "./listed-actors.ts";
import { HatDialog } from "./HatDialog.tsx";
import { useHighlight } from "./focus-and-highlight.ts";
import { ScriptCard } from "./ScriptCard.tsx";
import { t } from "../../locales/translate.ts";

export function ScriptsTab({ session, listed, structure, target, focusAfter }: ActorTabProps): JSX.Element {
  const { actor, scripts, source } = listed;
  const [choosing, setChoosing] = useState<Script | "new">();
  // Scripts may be renumbered, and an editor must not carry its undo history over to another script.
  const [arrangement, setArrangement] = useState(0);
  const addButton = useHighlight<HTMLButtonElement>(target?.part === "actor" && target);
  const pathOf = ({ methodName }: Script): ScriptPath => ({ actor, methodName });

  function rearrange(code: string, focus: number, part: string): void {
    session.edit(code);
    setArrangement(arrangement + 1);
    focusAfter(`.script-list > :nth-child(${focus + 1}) ${part}`);
  }

  function choose(event: HatBlock): void {
    const code = session.code.peek();
    if (choosing === "new") rearrange(addScript(code, actor, event), scripts.length, ".cm-content");
    else if (choosing) session.edit(setHat(code, pathOf(choosing), event));
  }

  function remove(script: Script): void {
    const name = scriptWords(actor, script.event);
    const code = deleteScript(session.code.peek(), pathOf(script));
    void session.replaceCode(code, t("scripts.beforeDelete", { name }));
    session.announce(t("scripts.scriptDeleted"));
    addButton.current?.focus({ preventScroll: true });
  }

  function itemsFor(script: Script, index: number): MenuItem[] {
    const path = pathOf(script);
    const move = (by: -1 | 1): MenuItem[] => {
      const act = (): void =>
        rearrange(moveScript(session.code.peek(), path, by), index + by, ".menu > button");
      return scripts[index + by] ? [[t(by < 0 ? "scripts.moveUp" : "scripts.moveDown"), act]] : [];
    };
    return [
      [t("scripts.changeHat"), () => setChoosing(script)],
      [
        t("scripts.duplicate"),
        () => rearrange(duplicateScript(session.code.peek(), path), index + 1, ".cm-content"),
      ],
      ...move(-1),
      ...move(1),
      [t("scripts.delete"), () => remove(script)],
    ];
  }

  return (
    <div class="actor-tab">
      {source && scripts.length > 0 ? (
        <ol class="script-list">
          {scripts.map((script, index) => (
            <ScriptCard
              {...{ session, structure, source, script, target }}
              key={`${arrangement} ${script.methodName}`}
              items={itemsFor(script, index)}
              onChangeHat={() => setChoosing(script)}
            />
          ))}
        </ol>
      ) : (
        <p class="aside">{t("scripts.noScripts", { name: actorWords(actor) })}</p>
      )}
      <button class="button" ref={addButton} onClick={() => setChoosing("new")}>
        <Icon name="add" />
        {t("scripts.addScript")}
      </button>
      {choosing && (
        <HatDialog
          session={session}
          actor={actor}
          current={choosing === "new" ? undefined : choosing.event}
          onChoose={choose}
          onClose={() => setChoosing(undefined)}
        />
      )}
    </div>
  );
}
