import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Actor } from "../../runtime/contracts/per-method.ts";
import { addSprite, isSameActor, nameRefusal } from "../../runtime/per-method/actors.ts";
import { actorWords } from "../../runtime/per-method/labels.ts";
import { Icon } from "../ui/Icon.tsx";
import { NameDialog } from "../ui/NameDialog.tsx";
import type { ListedActor } from "./listed-actors.ts";
import { Thumbnail } from "./Thumbnail.tsx";
import { CHOSEN_ACTOR, useHighlight, type ActorViewProps } from "./focus-and-highlight.ts";
import { t } from "../../locales/translate.ts";

interface ActorListProps extends ActorViewProps {
  readonly actors: readonly ListedActor[];
  readonly chosen: Actor;
  readonly withMistakes: readonly Actor[];
  onChoose(actor: Actor): void;
}

function unusedSpriteName(code: string): string {
  let number = 1;
  while (nameRefusal(code, `Sprite${number}`)) number++;
  return `Sprite${number}`;
}

export function ActorList(props: ActorListProps): JSX.Element {
  const { session, actors, chosen, withMistakes, target, focusAfter, onChoose } = props;
  const [naming, setNaming] = useState(false);
  const addButton = useHighlight<HTMLButtonElement>(target?.part === "end" && target);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current?.querySelector(CHOSEN_ACTOR)?.scrollIntoView({ block: "nearest" });
  }, [JSON.stringify(chosen)]);

  function add(name: string): string | void {
    const code = session.code.peek();
    const refusal = nameRefusal(code, name);
    if (refusal) return t(`scripts.${refusal}`, { name });
    session.edit(addSprite(code, name));
    onChoose({ kind: "sprite", name });
    focusAfter(CHOSEN_ACTOR);
  }

  return (
    <div class="actors" role="group" aria-label={t("scripts.actors")} ref={list}>
      {actors.map(({ actor, appearances }) => (
        <button
          key={JSON.stringify(actor)}
          class="actor"
          aria-pressed={isSameActor(actor, chosen)}
          onClick={() => onChoose(actor)}
        >
          <Thumbnail session={session} name={appearances[0]} />
          <span class="actor-name" translate={actor.kind === "stage"}>
            {actorWords(actor)}
          </span>
          {withMistakes.some((other) => isSameActor(other, actor)) && (
            <span class="actor-mistake" title={t("scripts.hasMistake")}>
              <span class="visually-hidden">{t("scripts.hasMistake")}</span>
            </span>
          )}
        </button>
      ))}
      <button
        class="actor add"
        title={t("scripts.addSprite")}
        ref={addButton}
        onClick={() => setNaming(true)}
      >
        <Icon name="add" />
        {t("scripts.addSprite")}
      </button>
      {naming && (
        <NameDialog
          title={t("scripts.addSprite")}
          action={t("scripts.add")}
          name={unusedSpriteName(session.code.peek())}
          onName={add}
          onClose={() => setNaming(false)}
        />
      )}
    </div>
  );
}
