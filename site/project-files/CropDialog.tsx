import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { t } from "../../locales/translate.ts";
import type { Crop } from "../../runtime/contracts/engine-protocol.ts";
import { clamp, STAGE_HEIGHT, STAGE_WIDTH } from "../../runtime/libraries/pytch/geometry.ts";
import { croppedSize, imageSize, WHOLE_IMAGE, type Size } from "../../runtime/media-formats/image-size.ts";
import type { Session } from "../session/session.ts";
import { Button, SmallButton } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { CroppedImage, fileNamed, percent, useObjectUrl } from "./AssetView.tsx";
import { dragged, filling, fitting, sameCrop, type Edge } from "./crop-geometry.ts";
import "./crop.css";
import { CropFrame } from "./CropFrame.tsx";

interface CropDialogProps {
  readonly session: Session;
  readonly name: string;
  onClose(): void;
}

interface PartProps {
  readonly size: Size;
  readonly crop: Crop;
  onCrop(crop: Crop): void;
}

/** The slider's range for the picture's longer side, in stage pixels. */
const [SMALLEST, LARGEST] = [8, 1.5 * STAGE_WIDTH];
const LARGEST_TYPED = 20_000;

function NumberField(props: { label: string; value: number; onNumber(value: number): void }): JSX.Element {
  const { label, value, onNumber } = props;
  function take({ currentTarget: input }: JSX.TargetedEvent<HTMLInputElement>): void {
    const typed = input.valueAsNumber;
    // If the number is refused, nothing renders again, so put the old one back first.
    input.valueAsNumber = value;
    if (Number.isFinite(typed)) onNumber(typed);
  }
  return (
    <label class="field">
      {label}
      <input type="number" inputMode="numeric" value={value} onChange={take} />
    </label>
  );
}

/** The crop as numbers, for exact work and for those who cannot drag or see the frame. */
function Margins({ size, crop, onCrop }: PartProps): JSX.Element {
  const margins: [Edge, number, number][] = [
    ["left", crop.originX, size.width],
    ["right", 1 - crop.originX - crop.width, -size.width],
    ["top", crop.originY, size.height],
    ["bottom", 1 - crop.originY - crop.height, -size.height],
  ];
  return (
    <details>
      <summary>{t("files.margins")}</summary>
      <div class="crop-fields">
        {margins.map(([edge, fraction, inward]) => (
          <NumberField
            key={edge}
            label={t(`files.${edge}`)}
            value={Math.max(0, Math.round(fraction * Math.abs(inward)))}
            onNumber={(pixels) => {
              const by = pixels / inward - fraction * Math.sign(inward);
              onCrop(dragged(crop, [edge], by, by));
            }}
          />
        ))}
      </div>
    </details>
  );
}

function SizeControls({ size, crop, onCrop }: PartProps): JSX.Element {
  const shown = croppedSize(size, crop);
  const unscaled = { width: size.width * crop.width, height: size.height * crop.height };
  const longer = shown.width >= shown.height ? "width" : "height";
  const scaleTo = (side: keyof Size, pixels: number): void =>
    onCrop({ ...crop, scale: clamp(pixels, 1, LARGEST_TYPED) / (unscaled[side] || 1) });
  return (
    <>
      <div class="crop-fields">
        <label class="field crop-slider">
          {t("files.size")}
          <input
            type="range"
            min={SMALLEST}
            max={LARGEST}
            value={shown[longer]}
            aria-valuetext={t("files.pixels", { ...shown })}
            onInput={({ currentTarget }) => scaleTo(longer, currentTarget.valueAsNumber)}
          />
        </label>
        {(["width", "height"] as const).map((side) => (
          <NumberField
            key={side}
            label={t(`files.${side}`)}
            value={shown[side]}
            onNumber={(pixels) => scaleTo(side, pixels)}
          />
        ))}
      </div>
      <div class="button-row">
        <SmallButton label={t("files.fitStage")} onClick={() => onCrop(fitting(size, crop))} />
        <SmallButton label={t("files.fillStage")} onClick={() => onCrop(filling(size, crop))} />
        <SmallButton label={t("files.original")} onClick={() => onCrop(WHOLE_IMAGE)} />
      </div>
    </>
  );
}

function saveCrop({ project }: Session, name: string, chosen: Crop): void {
  const crop = sameCrop(chosen, WHOLE_IMAGE) ? undefined : chosen;
  const assets = project.current
    .peek()
    .assets.map((asset) => (asset.name === name ? { ...asset, crop } : asset));
  project.change({ assets }, { cause: "replaced", reason: t("files.beforeCrop", { name }) });
}

/** Chooses the part of a picture that the stage shows, and its size there. The file itself is never changed. */
export function CropDialog({ session, name, onClose }: CropDialogProps): JSX.Element {
  const { bytes } = fileNamed(session, name);
  const url = useObjectUrl({ name, bytes });
  const size = useMemo(() => bytes && imageSize(bytes), [bytes]);
  const [crop, onCrop] = useState(
    session.assets.peek().find((asset) => asset.name === name)?.crop ?? WHOLE_IMAGE,
  );
  const title = t("files.cropOf", { name });
  if (!size) {
    return (
      <Dialog title={title} onClose={onClose}>
        <p class="placeholder">{bytes ? t("files.unreadable", { name }) : t("files.notLoaded")}</p>
      </Dialog>
    );
  }

  const { width, height } = croppedSize(size, crop);
  const footer = (
    <>
      <Button label={t("workspace.cancel")} onClick={onClose} />
      <Button
        variant="primary"
        label={t("files.saveCrop")}
        onClick={() => (saveCrop(session, name, crop), onClose())}
      />
    </>
  );
  return (
    <Dialog large title={title} footer={footer} onClose={onClose}>
      <div class="dialog-body crop-dialog">
        <section>
          <h3>{t("files.partToKeep")}</h3>
          <CropFrame {...{ url, size, crop, onCrop }} />
          <p class="aside">{t("files.cropHint")}</p>
          <Margins {...{ size, crop, onCrop }} />
        </section>
        <section>
          <h3>{t("files.onStage")}</h3>
          <div class="crop-area">
            <div class="crop-stage">
              <CroppedImage
                url={url}
                crop={crop}
                style={{ width: percent(width / STAGE_WIDTH), height: percent(height / STAGE_HEIGHT) }}
              />
            </div>
          </div>
          <p class="aside" role="status">
            {t(width > STAGE_WIDTH || height > STAGE_HEIGHT ? "files.overflows" : "files.stageSize", {
              width,
              height,
            })}
          </p>
          <SizeControls {...{ size, crop, onCrop }} />
        </section>
      </div>
    </Dialog>
  );
}
