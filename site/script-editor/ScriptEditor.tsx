import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { parseStructure } from "../../runtime/per-method/parser.ts";
import type { Actor } from "../../runtime/contracts/per-method.ts";
import { isSameActor } from "../../runtime/per-method/actors.ts";
import { obstacleIn } from "../../runtime/per-method/obstacle.ts";
import { placeOf, type Place } from "../../runtime/per-method/place.ts";
import { Notice } from "../ui/Notice.tsx";
import type { Session } from "../session/session.ts";
import { ActorList } from "./ActorList.tsx";
import { ActorPanel, type Tab } from "./ActorPanel.tsx";
import { listedActors } from "./listed-actors.ts";
import { CHOSEN_ACTOR, useFocusAfter } from "./focus-and-highlight.ts";
import "./script-editor.css";
import { t } from "../../locales/translate.ts";
import { useMistakes } from "./mistakes.ts";
import { useWhiteBackdrop } from "./white-backdrop.ts";
import { SmallButton } from "../ui/Button.tsx";

interface ScriptEditorProps {
  readonly session: Session;
  /** The editor for the whole program. */
  readonly children: JSX.Element;
}

interface View {
  readonly actor?: Actor;
  readonly tab: Tab;
  /** The place to reveal and highlight, until the learner goes elsewhere. */
  readonly target?: Place;
  readonly isWhole?: boolean;
}

function viewOf(target: Place, view: View): View {
  if (!("actor" in target)) return { ...view, target, isWhole: target.part === "other" };
  const { actor, part } = target;
  return { actor, target, tab: part === "appearances" || part === "sounds" ? part : "scripts" };
}

/** A per-method program as actors, each with its costumes, sounds and scripts. */
export function ScriptEditor({ session, children }: ScriptEditorProps): JSX.Element {
  const code = session.code.value;
  const structure = useMemo(() => parseStructure(code), [code]);
  const obstacle = useMemo(() => obstacleIn(code, structure), [structure]);
  const [view, setView] = useState<View>({ tab: "scripts" });
  const root = useRef<HTMLDivElement>(null);
  const focusAfter = useFocusAfter(root);
  const mistakes = useMistakes(session);
  useWhiteBackdrop(session, structure);

  const revealed = session.revealed.value;
  useLayoutEffect(() => {
    if (revealed) setView((now) => viewOf(placeOf(session.code.peek(), revealed.line), now));
  }, [revealed]);
  // Stay in the whole-program editor after the obstacle is fixed, so that it does not vanish while the learner types.
  useLayoutEffect(() => {
    if (obstacle && !view.isWhole) setView({ ...view, isWhole: true });
  }, [obstacle, view]);

  function showWhole(isWhole: boolean): void {
    setView({ actor: view.actor, tab: view.tab, isWhole });
    focusAfter(isWhole ? ".notice button" : CHOSEN_ACTOR);
  }

  if (obstacle || view.isWhole) {
    const why = obstacle && t(`scripts.${obstacle.reason}`, { line: obstacle.line });
    return (
      <div class="script-editor whole" ref={root}>
        <Notice text={why ? `${t("scripts.cannotShow")} ${why}` : t("scripts.isWhole")}>
          {!obstacle && <SmallButton label={t("scripts.showScripts")} onClick={() => showWhole(false)} />}
        </Notice>
        {children}
      </div>
    );
  }

  const actors = listedActors(structure);
  const chosen =
    actors.find(({ actor }) => view.actor && isSameActor(actor, view.actor)) ?? actors[1] ?? actors[0];
  const shared = { session, focusAfter, target: view.target };
  const { outside } = mistakes;
  return (
    <div class="script-editor" ref={root}>
      <ActorList
        {...shared}
        actors={actors}
        chosen={chosen.actor}
        withMistakes={mistakes.actors}
        onChoose={(actor) => setView({ actor, tab: "scripts" })}
      />
      {outside && (
        <Notice text={outside.text} tone="warn">
          <SmallButton label={t("scripts.showMistake")} onClick={() => session.reveal(outside.line)} />
        </Notice>
      )}
      <ActorPanel
        {...shared}
        key={JSON.stringify(chosen.actor)}
        listed={chosen}
        structure={structure}
        tab={view.tab}
        onShow={(actor, tab) => setView({ actor, tab })}
        onShowWhole={() => showWhole(true)}
      />
    </div>
  );
}
