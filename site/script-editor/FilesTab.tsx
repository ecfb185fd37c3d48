import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  addFiles,
  isEditable,
  moveFile,
  removeFile,
  type FileList,
} from "../../runtime/per-method/file-lists.ts";
import { actorWords } from "../../runtime/per-method/labels.ts";
import { kindOf } from "../../runtime/project-file/file-names.ts";
import { addedMessage, CropDialog } from "../project-files/cropping.ts";
import { Notice } from "../ui/Notice.tsx";
import type { ActorTabProps } from "./listed-actors.ts";
import { FileRow } from "./FileRow.tsx";
import { Thumbnail } from "./Thumbnail.tsx";
import { useHighlight } from "./focus-and-highlight.ts";
import { t } from "../../locales/translate.ts";
import { Button, SmallButton } from "../ui/Button.tsx";

/** An actor's costumes, backdrops or sounds. */
export function FilesTab(props: ActorTabProps & { list: FileList }): JSX.Element {
  const { session, listed, list, target, focusAfter, onShowWhole } = props;
  const { actor, source } = listed;
  const names = listed[list];
  const noun = list === "sounds" ? "Sound" : actor.kind === "stage" ? "Backdrop" : "Costume";
  const kind = list === "sounds" ? "sound" : "image";
  const highlighted = useHighlight<HTMLDivElement>(target?.part === list && target);
  const [cropping, setCropping] = useState<string>();

  if (source && !isEditable(session.code.value, source, list)) {
    return (
      <div class="actor-tab">
        <Notice text={t("scripts.computedList")}>
          <SmallButton label={t("scripts.showWhole")} onClick={onShowWhole} />
        </Notice>
      </div>
    );
  }

  function add(chosen: readonly string[]): void {
    if (chosen.length === 0) return;
    session.edit(addFiles(session.code.peek(), actor, list, chosen));
    session.announce(addedMessage(session, chosen, t("scripts.added", { names: chosen.join(", ") })));
    if (session.assets.peek().some(({ name, crop }) => crop && chosen.includes(name))) {
      // If the script cannot be fetched, the picture keeps the fit that it got when it was uploaded.
      import("../project-files/fit-pictures.ts").then(({ refit }) => refit(session, chosen), console.warn);
    }
    focusAfter(".add-file");
  }

  function move(index: number, by: -1 | 1): void {
    session.edit(moveFile(session.code.peek(), actor, list, index, by));
    focusAfter(`.file-list > :nth-child(${index + by + 1}) button:nth-of-type(${by < 0 ? 1 : 2})`);
  }

  function remove(index: number, name: string): void {
    if (noun === "Backdrop" && names.length === 1) return session.announce(t("scripts.lastBackdrop"));
    const code = removeFile(session.code.peek(), actor, list, index);
    void session.replaceCode(code, t("scripts.beforeRemove", { name }));
    session.announce(t("scripts.removed", { name }));
    focusAfter(".add-file");
  }

  const unused = session.assets.value.filter(({ name }) => kindOf(name) === kind && !names.includes(name));
  const owner = actorWords(actor);
  return (
    <div class="actor-tab">
      <div class="file-section" ref={highlighted}>
        {names.length === 0 && <p class="aside">{t(`scripts.no${noun}s`, { name: owner })}</p>}
        {names.length > 0 && (
          <ol class="file-list">
            {names.map((name, index) => (
              <FileRow
                key={`${index} ${name}`}
                session={session}
                name={name}
                note={
                  index === 0 && kind === "image" && names.length > 1 ? t("scripts.shownFirst") : undefined
                }
                onMove={(by) => move(index, by)}
                canMove={(by) => index + by in names}
                onCrop={() => setCropping(name)}
                onRemove={() => remove(index, name)}
              />
            ))}
          </ol>
        )}
        <Button
          variant="add-file"
          icon="add"
          label={t(`scripts.add${noun}`)}
          onClick={() => void session.chooseAssets(kind).then(add)}
        />
      </div>
      {cropping && <CropDialog session={session} name={cropping} onClose={() => setCropping(undefined)} />}
      {unused.length > 0 && (
        <details class="unused-files">
          <summary>{t("scripts.spareFiles")}</summary>
          <div class="tiles">
            {unused.map(({ name }) => (
              <button key={name} class="tile" onClick={() => add([name])}>
                <Thumbnail session={session} name={name} />
                <span translate={false}>{name}</span>
              </button>
            ))}
          </div>
        </details>
      )}
    </div>
  );
}
