import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { kindOf, mediaTypeOf } from "../../runtime/project-file/file-names.ts";
import { decodeText } from "../../runtime/text/decode.ts";
import type { Session } from "../session/session.ts";
import { Icon } from "../ui/Icon.tsx";
import { t } from "../../locales/translate.ts";

interface AssetViewProps {
  readonly name: string;
  /** Absent while it loads, or if it cannot be loaded. */
  readonly bytes: Uint8Array | undefined;
}

const TEXT_PREVIEW_BYTES = 4000;

export function fileBytes({ files }: Session, name: string): Uint8Array | undefined {
  return files.value.find((file) => file.name === name)?.bytes;
}

export function useObjectUrl({ name, bytes }: AssetViewProps): string | undefined {
  const type = mediaTypeOf(name);
  const url = useMemo(
    () => bytes && type && URL.createObjectURL(new Blob([bytes as BlobPart], { type })),
    [bytes, type],
  );
  useEffect(() => () => url && URL.revokeObjectURL(url), [url]);
  return url;
}

export function AssetThumbnail(props: AssetViewProps): JSX.Element {
  const url = useObjectUrl(props);
  const kind = kindOf(props.name);
  return (
    <span class="tile-picture">
      {url && kind === "image" ? <img src={url} alt="" /> : <Icon name={kind} />}
    </span>
  );
}

export function AssetPreview(props: AssetViewProps): JSX.Element {
  const { name, bytes } = props;
  const url = useObjectUrl(props);
  const [pixels, setPixels] = useState("");
  if (!bytes) return <p class="placeholder">{t("files.notLoaded")}</p>;

  const kind = kindOf(name);
  const start = bytes.subarray(0, TEXT_PREVIEW_BYTES);
  const text = kind === "other" ? decodeText(start) : "";
  const measure = ({ naturalWidth: width, naturalHeight: height }: HTMLImageElement): void =>
    setPixels(t("files.pixels", { width, height }));
  return (
    <div class="asset-preview">
      {kind === "image" && (
        <span class="tile-picture">
          <img src={url} alt={name} onLoad={({ currentTarget }) => measure(currentTarget)} />
        </span>
      )}
      {kind === "sound" && <audio controls src={url} aria-label={name} />}
      {text && !text.includes("\0") && <pre tabIndex={0}>{text}</pre>}
      <p class="aside">
        {[pixels, t("files.kilobytes", { count: Math.ceil(bytes.length / 1000) })]
          .filter(Boolean)
          .join(" · ")}
      </p>
    </div>
  );
}
