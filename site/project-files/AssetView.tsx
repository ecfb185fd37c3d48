import type { CSSProperties, JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Crop } from "../../runtime/contracts/engine-protocol.ts";
import { croppedSize, imageSize } from "../../runtime/media-formats/image-size.ts";
import { kindOf, mediaTypeOf } from "../../runtime/project-file/file-names.ts";
import { decodeText } from "../../runtime/text/decode.ts";
import type { Session } from "../session/session.ts";
import { Icon } from "../ui/Icon.tsx";
import { t } from "../../locales/translate.ts";

interface AssetViewProps {
  readonly name: string;
  /** Absent while it loads, or if it cannot be loaded. */
  readonly bytes: Uint8Array | undefined;
  readonly crop?: Crop;
}

const TEXT_PREVIEW_BYTES = 4000;

export const percent = (fraction: number): string => `${100 * fraction}%`;

export function fileNamed({ files }: Session, name: string): AssetViewProps {
  return files.value.find((file) => file.name === name) ?? { name, bytes: undefined };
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

/** The cropped part of a picture, stretched over a box whose size `style` gives. */
export function CroppedImage(props: { url?: string; crop: Crop; style: CSSProperties }): JSX.Element {
  const { originX, originY, width, height } = props.crop;
  const place = {
    left: percent(-originX / width),
    top: percent(-originY / height),
    width: percent(1 / width),
    height: percent(1 / height),
  };
  return (
    <span class="cropped-image" style={props.style}>
      <img src={props.url} alt="" style={place} />
    </span>
  );
}

export function AssetThumbnail(props: AssetViewProps): JSX.Element {
  const { name, bytes, crop } = props;
  const url = useObjectUrl(props);
  const kind = kindOf(name);
  const size = useMemo(() => bytes && crop && imageSize(bytes), [bytes, crop]);
  if (size && crop) {
    const { width, height } = croppedSize(size, crop);
    return (
      <span class="tile-picture cropped">
        <CroppedImage url={url} crop={crop} style={{ "--ratio": width / height }} />
      </span>
    );
  }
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
