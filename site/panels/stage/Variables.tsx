import type { VNode } from "preact";
import type { StageStore } from "./stage-store.ts";
import { t } from "../../../locales/translate.ts";

const MOST_LISTED = 100;

/** Each sprite's variables while the program is paused. */
export function Variables({ stage }: { readonly stage: StageStore }): VNode {
  const instances = stage.variables.value;
  return (
    <section class="stage-variables" tabIndex={0} aria-label={t("stage.variables")}>
      <p role="status">{t("stage.pausedAt", { frame: stage.state.value.frame?.frame ?? 0 })}</p>
      {instances.slice(0, MOST_LISTED).map(({ actor, clone, variables }) => (
        <details key={`${actor} ${clone}`} open={clone === 0}>
          <summary>{clone === 0 ? actor : t("stage.clone", { actor, clone })}</summary>
          <dl translate={false}>
            {variables.map(([name, value]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
        </details>
      ))}
      {instances.length > MOST_LISTED && (
        <p>{t("stage.moreClones", { count: instances.length - MOST_LISTED })}</p>
      )}
    </section>
  );
}
