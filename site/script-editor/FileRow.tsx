import type { JSX } from "preact";
import { WHITE_BACKDROP } from "../../runtime/per-method/structure.ts";
import { kindOf } from "../../runtime/project-file/file-names.ts";
import { fileNamed, useObjectUrl } from "../project-files/AssetView.tsx";
import type { Session } from "../session/session.ts";
import { Thumbnail } from "./Thumbnail.tsx";
import { t } from "../../locales/translate.ts";
import { IconButton } from "../ui/Button.tsx";

interface FileRowProps {
  readonly session: Session;
  readonly name: string;
  readonly note: string | undefined;
  canMove(by: -1 | 1): boolean;
  onMove(by: -1 | 1): void;
  onCrop(): void;
  onRemove(): void;
}

function Sound({ session, name }: Pick<FileRowProps, "session" | "name">): JSX.Element {
  const url = useObjectUrl(fileNamed(session, name));
  const play = (): void => void new Audio(url).play().catch(() => session.announce(t("scripts.cannotPlay")));
  return <IconButton icon="run" label={t("scripts.play", { name })} onClick={play} />;
}

export function FileRow({
  session,
  name,
  note,
  canMove,
  onMove,
  onCrop,
  onRemove,
}: FileRowProps): JSX.Element {
  const isMissing = name !== WHITE_BACKDROP && !session.assets.value.some((asset) => asset.name === name);
  const offersCrop = kindOf(name) === "image" && name !== WHITE_BACKDROP && !isMissing;
  return (
    <li class="file-row">
      {kindOf(name) === "sound" ? <Sound {...{ session, name }} /> : <Thumbnail {...{ session, name }} />}
      <span class="file-name">
        <span translate={false}>{name}</span>
        {isMissing ? (
          <span class="refusal">{t("scripts.missingFile")}</span>
        ) : (
          note && <span class="aside">{note}</span>
        )}
      </span>
      <span class="file-actions">
        {/* A disabled button would drop the focus when its file reaches the end of the list. */}
        {([-1, 1] as const).map((by) => (
          <IconButton
            key={by}
            icon={by < 0 ? "up" : "down"}
            label={t(by < 0 ? "scripts.moveFileUp" : "scripts.moveFileDown", { name })}
            aria-disabled={!canMove(by)}
            onClick={() => canMove(by) && onMove(by)}
          />
        ))}
        {offersCrop && <IconButton icon="crop" label={t("files.cropOf", { name })} onClick={onCrop} />}
        <IconButton icon="delete" label={t("scripts.removeFile", { name })} onClick={onRemove} />
      </span>
    </li>
  );
}
