import type { HTMLAttributes, JSX } from "preact";
import { useRef } from "preact/hooks";
import { t } from "../../locales/translate.ts";
import type { Crop } from "../../runtime/contracts/engine-protocol.ts";
import type { Size } from "../../runtime/media-formats/image-size.ts";
import { percent } from "./AssetView.tsx";
import { dragged, type Edge } from "./crop-geometry.ts";

interface CropFrameProps {
  readonly url: string | undefined;
  readonly size: Size;
  readonly crop: Crop;
  onCrop(crop: Crop): void;
}

const CORNERS = {
  topLeft: ["top", "left"],
  topRight: ["top", "right"],
  bottomLeft: ["bottom", "left"],
  bottomRight: ["bottom", "right"],
} as const;

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The whole picture, under a frame that is moved and resized by pointer or by the arrow keys. */
export function CropFrame({ url, size, crop, onCrop }: CropFrameProps): JSX.Element {
  const picture = useRef<HTMLDivElement>(null);
  const drag = useRef<{ from: PointerEvent; crop: Crop }>();

  const moving = (edges: readonly Edge[]): HTMLAttributes<HTMLButtonElement> => ({
    onPointerDown(event) {
      if (event.button !== 0 || !event.isPrimary) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      drag.current = { from: event, crop };
    },
    onPointerMove({ pointerId, clientX, clientY }) {
      if (drag.current?.from.pointerId !== pointerId) return;
      const { from, crop: before } = drag.current;
      const { width, height } = picture.current!.getBoundingClientRect();
      onCrop(dragged(before, edges, (clientX - from.clientX) / width, (clientY - from.clientY) / height));
    },
    onLostPointerCapture: () => (drag.current = undefined),
    onKeyDown(event) {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      const step = event.shiftKey ? 0.1 : 0.01;
      onCrop(dragged(crop, edges, arrow[0] * step, arrow[1] * step));
    },
  });

  const place = {
    left: percent(crop.originX),
    top: percent(crop.originY),
    width: percent(crop.width),
    height: percent(crop.height),
  };
  return (
    <div class="crop-area">
      <div class="crop-picture" ref={picture} style={{ "--ratio": size.width / size.height }}>
        <div class="crop-shade">
          <img src={url} alt="" draggable={false} />
          <span style={place} />
        </div>
        <div class="crop-frame" style={place}>
          <button
            class="crop-move"
            aria-label={t("files.moveFrame")}
            {...moving(["left", "top", "right", "bottom"])}
          />
          {(Object.keys(CORNERS) as (keyof typeof CORNERS)[]).map((corner) => (
            <button
              key={corner}
              class={`crop-corner ${CORNERS[corner].join(" ")}`}
              aria-label={t(`files.${corner}`)}
              {...moving(CORNERS[corner])}
            />
          ))}
        </div>
      </div>
    </div>
  );
}
