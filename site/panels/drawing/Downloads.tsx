import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { download } from "../../ui/download.ts";
import type { Workspace } from "../../session/workspace.ts";
import { Renderer } from "./renderer.ts";
import { fileOf } from "../../runner/images.ts";
import type { DrawingStore } from "./drawing-store.ts";
import { t } from "../../../locales/translate.ts";
import { SmallButton } from "../../ui/Button.tsx";

interface DownloadsProps {
  readonly workspace: Workspace;
  readonly drawing: DrawingStore;
}

/** A button for each file that the program has saved, and for the picture itself. */
export function Downloads({ workspace, drawing }: DownloadsProps): VNode {
  const opened = useComputed(() => drawing.scene.value !== undefined).value;
  const fileName = (): string => drawing.picture.scene.title || t("drawing.fileName");

  async function savePng(): Promise<void> {
    const renderer = new Renderer(document.createElement("canvas"));
    renderer.show(drawing.picture);
    await renderer.finished();
    const file = await fileOf(renderer.canvas, "image/png");
    if (file) download(`${fileName()}.png`, file);
  }

  async function saveSvg(): Promise<void> {
    const svg = await import("../../../runtime/libraries/drawing/svg.ts").catch(() =>
      workspace.announce(t("drawing.offline")),
    );
    if (svg) download(`${fileName()}.svg`, new Blob([svg.toSvg(drawing.picture)], { type: "image/svg+xml" }));
  }

  const button = (label: string, save: () => unknown): VNode => (
    <SmallButton
      key={label}
      variant="quiet"
      icon="download"
      label={label}
      disabled={!opened}
      aria-label={t("drawing.download", { what: label })}
      onClick={save}
    />
  );

  return (
    <>
      {drawing.files.value.map(({ name, bytes }) =>
        button(name, () => download(name, new Blob([new Uint8Array(bytes)]))),
      )}
      {button("PNG", savePng)}
      {button("SVG", saveSvg)}
    </>
  );
}
