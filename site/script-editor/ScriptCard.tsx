import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { ActorSource, Script, Structure } from "../../runtime/per-method/structure.ts";
import { isSameActor } from "../../runtime/per-method/actors.ts";
import { holds, setScriptCode } from "../../runtime/per-method/edits.ts";
import { placeOf, type Place } from "../../runtime/per-method/place.ts";
import { hatWords, scriptWords } from "../../runtime/per-method/labels.ts";
import { CodeEditor } from "../editor/CodeEditor.tsx";
import { Menu, type MenuItem } from "../ui/Menu.tsx";
import { Hat } from "./Hat.tsx";
import { useHighlight, type ActorViewProps } from "./focus-and-highlight.ts";
import { fragmentOf } from "./script-fragment.ts";
import { t } from "../../locales/translate.ts";

interface ScriptCardProps extends Omit<ActorViewProps, "focusAfter"> {
  readonly structure: Structure;
  readonly source: ActorSource;
  readonly script: Script;
  readonly items: readonly MenuItem[];
  onChangeHat(): void;
}

export function ScriptCard(props: ScriptCardProps): JSX.Element {
  const { session, structure, source, script, target, items, onChangeHat } = props;
  const { actor } = source;
  const { event, methodName } = script;
  // Keep the text as typed: the stored program drops trailing blank lines and adds `pass`, which would disturb typing.
  const typed = useRef(script.code);
  const fragment = fragmentOf(session.code.value, structure, script, source.bodyIndent.repeat(2));

  const isHere = (place?: Place): place is Extract<Place, { script: Script }> =>
    !!place && "script" in place && isSameActor(place.actor, actor) && place.script.methodName === methodName;
  const lineOf = (own: number): number => fragment.before.split("\n").length - 1 + own;
  const revealed = useMemo(
    () => (isHere(target) && target.part === "script" ? { line: lineOf(target.line) } : undefined),
    [target],
  );
  const hat = useHighlight<HTMLButtonElement>(isHere(target) && target.part === "hat" && target);

  const failure = session.error.value;
  const error = useMemo(() => {
    const place = failure?.line ? placeOf(session.runs.problem.peek()?.code ?? "", failure.line) : undefined;
    const isFresh = isHere(place) && place.part === "script" && place.script.code === script.code;
    return failure && isFresh ? { ...failure, line: lineOf(place.line) } : undefined;
  }, [failure]);

  function edit(text: string): void {
    typed.current = text;
    session.edit(setScriptCode(session.code.peek(), { actor, methodName }, text));
  }

  return (
    <li class="script">
      <div class="script-head">
        <button
          class="hat-button"
          ref={hat}
          title={t("scripts.changeHat")}
          aria-haspopup="dialog"
          onClick={onChangeHat}
        >
          <Hat event={event} actor={actor} />
        </button>
        <Menu
          iconOnly
          label={t("scripts.moreForScript", { hat: hatWords(event, actor.kind) })}
          items={items}
        />
      </div>
      <CodeEditor
        value={holds(script, typed.current) ? typed.current : script.code}
        onChange={edit}
        documentKey={`${session.project.current.peek().id} ${source.name}.${methodName}`}
        label={scriptWords(actor, event)}
        engine={session.engine}
        messages={session.page.messages}
        error={error}
        revealed={revealed}
        fragment={fragment}
        onRun={() => session.run()}
      />
    </li>
  );
}
