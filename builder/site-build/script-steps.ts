import type { Element, ElementContent } from "hast";
import { h, type Child } from "hastscript";
import { WHITE_BACKDROP } from "../../runtime/per-method/structure.ts";
import type { Actor, HatBlock, JrCommit } from "../../runtime/contracts/per-method.ts";
import { actorOf } from "../../runtime/per-method/actors.ts";
import { actorWords, hatParts } from "../../runtime/per-method/labels.ts";
import type { KeyIn, Translate } from "../../locales/translate.ts";
import type { LinkTargets } from "./links.ts";

/** The same markup as the editor's hat blocks. */
function hat(event: HatBlock, { kind }: Actor, t: Translate): Element {
  const { before, slot, after } = hatParts(event, kind, t);
  return h(
    `span.hat.hat-${event.kind}`,
    before,
    slot === undefined ? [] : h("span.hat-slot", { translate: "no" }, slot),
    after,
  );
}

function picture(name: string, targets: LinkTargets): Child {
  const src = targets.projectAssetUrl(name);
  if (src) return h("img", { src, alt: "", loading: "lazy" });
  return name === WHITE_BACKDROP ? h("span.white-backdrop") : [];
}

/** What goes into `div.jr-commit`: the step in the editor's terms, around the `lines` of its script. */
export function scriptStep(
  { properties }: Element,
  lines: readonly ElementContent[],
  targets: LinkTargets,
  t: Translate,
): ElementContent[] {
  const step: JrCommit = JSON.parse(String(properties.dataJrCommit));
  const sounds: string[] = JSON.parse(String(properties.dataAddedSounds ?? "[]"));
  const actor = actorOf(step);

  const says = (key: KeyIn<"steps">, name = ""): Element => {
    const values = {
      "{actor}": h("strong", { translate: actor.kind === "stage" ? "yes" : "no" }, actorWords(actor, t)),
      "{name}": h("code", { translate: "no" }, name),
    };
    const parts = t(`steps.${key}`).split(/(\{\w+\})/);
    const filled = parts.map((part) => values[part as keyof typeof values] ?? part);
    return h("p.step-says", filled);
  };
  const script = (event: HatBlock): Element => h("div.step-script", hat(event, actor, t), ...lines);

  function parts(): Element[] {
    switch (step.kind) {
      case "add-sprite":
        return [h("div.step-picture", h("span.new-sprite", { ariaHidden: "true" }, "+"), says("addSprite"))];
      case "add-medialib-appearance":
      case "delete-appearance": {
        const noun = actor.kind === "stage" ? "Backdrop" : "Costume";
        const [verb, name] =
          step.kind === "delete-appearance"
            ? (["remove", step.appearanceFilename] as const)
            : (["add", step.displayIdentifier] as const);
        const shown = picture(step.appearanceFilename, targets);
        return [h(`div.step-picture.${verb}`, shown, says(`${verb}${noun}`, name))];
      }
      case "add-script":
        return [says(step.codeText ? "addScript" : "addEmptyScript"), script(step.event)];
      case "edit-script":
        return [says(step.oldCodeText ? "editScript" : "fillScript"), script(step.event)];
      case "change-hat-block":
        return [
          says("findScript"),
          script(step.oldEvent),
          says("changeHat"),
          h("div.step-script", hat(step.newEvent, actor, t)),
        ];
    }
  }

  return [...sounds.map((name) => says("addSound", name)), ...parts()];
}
