import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../locales/translate.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { SearchBox } from "../../ui/SearchBox.tsx";
import { BLOCK_GROUPS } from "./blocks.ts";
import "./help.css";

/** Draws a Scratch block. Text in round brackets becomes one of its slots. */
function Block({ group, text }: { group: string; text: string }): JSX.Element {
  return (
    <span class={`scratch-block ${group}`}>
      {text.split(/\((.*?)\)/).map((part, index) => (index % 2 ? <span>{part}</span> : part))}
    </span>
  );
}

/** Scratch's blocks, each beside the Python that does the same. */
export function BlockHelp({ onClose }: { onClose(): void }): JSX.Element {
  const [search, setSearch] = useState("");
  const words = search.toLowerCase().split(/\s+/);
  const groups = BLOCK_GROUPS.map(({ group, blocks }) => ({
    group,
    blocks: blocks.filter(({ block, python }) => {
      const text = `${t(`blocks.${group}`)} ${t(`blocks.${block}`)} ${python}`.toLowerCase();
      return words.every((word) => text.includes(word));
    }),
  })).filter(({ blocks }) => blocks.length > 0);
  const count = groups.flatMap(({ blocks }) => blocks).length;
  return (
    <Dialog large title={t("blocks.title")} onClose={onClose}>
      <SearchBox label={t("blocks.search")} value={search} onSearch={setSearch} />
      <div class="dialog-body block-help" role="region" aria-label={t("blocks.title")} tabIndex={0}>
        <p class={count > 0 ? "visually-hidden" : "placeholder"} role="status">
          {t("blocks.found", { count })}
        </p>
        {groups.map(({ group, blocks }) => (
          <section key={group}>
            <h3>{t(`blocks.${group}`)}</h3>
            <dl>
              {blocks.map(({ block, python }) => (
                <div key={block}>
                  <dt>
                    <Block group={group} text={t(`blocks.${block}`)} />
                  </dt>
                  <dd>
                    <code>{python}</code>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
