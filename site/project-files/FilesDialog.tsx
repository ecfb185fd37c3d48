import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { kindOf, splitName } from "../../runtime/project-file/file-names.ts";
import { download } from "../ui/download.ts";
import type { Asset, Snapshot } from "../storage/records.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { FileButton } from "../ui/FileButton.tsx";
import { NameDialog } from "../ui/NameDialog.tsx";
import { Notice } from "../ui/Notice.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import type { Session } from "../session/session.ts";
import { addAssets, deleteAsset, renameAsset } from "./asset-changes.ts";
import "./project-files.css";
import { AssetPreview, AssetThumbnail, fileNamed } from "./AssetView.tsx";
import { addedMessage, canCrop, CropDialog } from "./cropping.ts";
import { t } from "../../locales/translate.ts";
import { acceptOf, upload, usableKinds } from "./upload.ts";
import { Button, IconButton, SmallButton } from "../ui/Button.tsx";

/** Files that the project's history has and the project itself no longer does. */
function deletedFrom(assets: readonly Asset[], history: readonly Snapshot[]): Asset[] {
  const gone = new Map(
    history.toReversed().flatMap((snapshot) => snapshot.assets.map((asset) => [asset.key, asset] as const)),
  );
  for (const { key } of assets) gone.delete(key);
  return [...gone.values()];
}

export function FilesDialog({ session, onClose }: { session: Session; onClose(): void }): JSX.Element {
  const { project, storage } = session;
  const assets = session.assets.value;
  const kinds = usableKinds(session);
  const history = useLoaded(() => storage.store.history(project.current.peek().id), [assets]);
  const deleted = deletedFrom(assets, Array.isArray(history) ? history : []);
  const [status, setStatus] = useState("");
  const [refusals, setRefusals] = useState<string[]>([]);
  const [opened, setOpened] = useState<{ name: string; to: "preview" | "rename" | "crop" }>();
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => session.retryMissingFiles(), []);

  const added = (names: string[]): void =>
    setStatus(
      names.length > 0 ? addedMessage(session, names, t("files.added", { names: names.join(", ") })) : "",
    );
  async function uploadFiles(files: File[]): Promise<void> {
    const uploaded = await upload(session, files, kinds);
    added(uploaded.names);
    setRefusals(uploaded.refusals);
  }
  function remove(name: string): void {
    deleteAsset(project, name);
    setStatus(t("files.deleted", { name }));
    body.current?.focus();
  }

  const footer = (
    <>
      <FileButton label={t("files.upload")} accept={acceptOf(kinds)} multiple onFiles={uploadFiles} />
      {(["image", "sound"] as const).map((kind) => (
        <Button
          key={kind}
          icon={kind}
          label={t(kind === "image" ? "files.addImages" : "files.addSounds")}
          onClick={() => session.chooseAssets(kind).then(added)}
        />
      ))}
    </>
  );
  const openedBytes = opened && fileNamed(session, opened.name).bytes;
  const saveOpened = (): void => opened && download(opened.name, new Blob([openedBytes as BlobPart]));
  const [stem, extension] = splitName(opened?.name ?? "");
  return (
    <>
      <Dialog large title={t("files.files")} footer={footer} onClose={onClose}>
        <p class="files-status aside" role="status">
          {status || t(assets.length > 0 ? "files.filesHint" : "files.noFiles")}
        </p>
        {refusals.length > 0 && <Notice tone="bad" text={refusals.join(" ")} />}
        <div
          class="dialog-body"
          ref={body}
          tabIndex={-1}
          onDragOver={(event) => event.preventDefault()}
          onDrop={(event) => (event.preventDefault(), uploadFiles([...(event.dataTransfer?.files ?? [])]))}
        >
          <ul class="tiles">
            {assets.map(({ name }, index) => (
              <li key={index} class="file">
                <button
                  class="tile"
                  aria-label={t("files.previewOf", { name })}
                  onClick={() => setOpened({ name, to: "preview" })}
                >
                  <AssetThumbnail {...fileNamed(session, name)} />
                  <span translate={false}>{name}</span>
                </button>
                {kindOf(name) === "image" && canCrop(session) && (
                  <IconButton
                    icon="crop"
                    label={t("files.cropOf", { name })}
                    onClick={() => setOpened({ name, to: "crop" })}
                  />
                )}
                <IconButton
                  icon="rename"
                  label={t("files.renameOf", { name })}
                  onClick={() => setOpened({ name, to: "rename" })}
                />
                <IconButton
                  icon="delete"
                  label={t("files.deleteOf", { name })}
                  onClick={() => remove(name)}
                />
              </li>
            ))}
          </ul>
          {deleted.length > 0 && <h3>{t("files.deletedFiles")}</h3>}
          <div class="button-row">
            {deleted.map((asset) => (
              <SmallButton
                key={asset.key}
                label={t("files.bringBack", { name: asset.name })}
                onClick={() => (added(addAssets(project, [asset])), body.current?.focus())}
              />
            ))}
          </div>
        </div>
      </Dialog>
      {opened?.to === "preview" && (
        <Dialog
          title={opened.name}
          onClose={() => setOpened(undefined)}
          footer={openedBytes && <Button icon="download" label={t("files.download")} onClick={saveOpened} />}
        >
          <AssetPreview name={opened.name} bytes={openedBytes} />
        </Dialog>
      )}
      {opened?.to === "crop" && (
        <CropDialog session={session} name={opened.name} onClose={() => setOpened(undefined)} />
      )}
      {opened?.to === "rename" && (
        <NameDialog
          title={t("files.renameOf", { name: opened.name })}
          action={t("files.rename")}
          name={stem}
          suffix={extension}
          onName={(name) => renameAsset(project, opened.name, name + extension)}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
