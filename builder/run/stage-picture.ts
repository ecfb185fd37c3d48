import { toHtml } from "hast-util-to-html";
import type { Element } from "hast";
import { s } from "hastscript";
import sharp from "sharp";
import type { ProgramFile } from "../../runtime/contracts/engine-protocol.ts";
import type { Appearance, StageFrame, Watcher } from "../../runtime/contracts/stage-messages.ts";
import { findFile } from "../../runtime/media-formats/find-file.ts";
import {
  BUBBLE_TAIL,
  bubbleCorner,
  placementAt,
  placementCount,
  STAGE_HEIGHT,
  STAGE_WIDTH,
  watcherCorner,
  type Placement,
} from "../../runtime/libraries/pytch/geometry.ts";
import { pngImage, textImage, type TextImage } from "./text-image.ts";

const EDGE = "#8b90a0";
const CARD = { fill: "#fff", stroke: EDGE };

async function costume(look: Appearance, index: number, file: ProgramFile): Promise<Element> {
  const { image, ...whole } = await pngImage(sharp(file.bytes).autoOrient());
  const { originX = 0, originY = 0, width = 1, height = 1 } = file.crop ?? {};
  const viewBox = `${originX * whole.width} ${originY * whole.height} ${width * whole.width} ${height * whole.height}`;
  const frame = { x: -look.originX, y: -look.originY, width: look.width, height: look.height };
  return s("g", { id: `look-${index}` }, s("svg", { ...frame, viewBox, preserveAspectRatio: "none" }, image));
}

function sprite({ look, x, y, size, degrees }: Placement): Element {
  return s("use", {
    href: `#look-${look}`,
    transform: `translate(${x} ${y}) rotate(${-degrees}) scale(${size})`,
  });
}

function at(left: number, top: number, ...children: Element[]): Element {
  return s("g", { transform: `translate(${Math.round(left)} ${Math.round(top)})` }, children);
}

function bubble(speaker: Placement, look: Appearance, text: TextImage): Element {
  const box = { width: text.width + 20, height: text.height + 12 };
  const { left, top } = bubbleCorner(speaker, look, box);
  const tail = `M${box.width / 2 - 6} ${box.height - 1}l6 ${BUBBLE_TAIL}l6 ${-BUBBLE_TAIL}`;
  return at(
    left,
    top,
    s("rect", { ...box, rx: 11, ...CARD }),
    s("path", { d: tail, ...CARD }),
    at(10, 6, text.image),
  );
}

async function watcherBox(watcher: Watcher): Promise<Element> {
  const label = await textImage(watcher.label);
  const value = await textImage(watcher.value, { colour: "#fff", bold: true });
  const valueBox = {
    width: Math.max(value.width + 12, 28),
    height: Math.max(value.height, label.height) + 2,
  };
  const box = { width: label.width + valueBox.width + 15, height: valueBox.height + 6 };
  const { left, top } = watcherCorner(watcher, box);
  return at(
    left,
    top,
    s("rect", { ...box, rx: 6, fill: "#eef0f8", stroke: EDGE }),
    at(7, 4, label.image),
    at(
      label.width + 12,
      3,
      s("rect", { ...valueBox, rx: 4, fill: "#b4500b" }),
      at((valueBox.width - value.width) / 2, 1, value.image),
    ),
  );
}

async function questionBox(prompt: string): Promise<Element> {
  const width = STAGE_WIDTH - 16;
  const text = await textImage(prompt, { width: width - 16 });
  const above = prompt ? text.height + 12 : 8;
  return at(
    8,
    STAGE_HEIGHT - 44 - above,
    s("rect", { width, height: above + 36, rx: 10, ...CARD }),
    at(8, 7, text.image),
    s("rect", { x: 8, y: above, width: width - 16, height: 28, rx: 6, ...CARD }),
  );
}

/** The stage as a learner would see it: sprites, watchers, speech and any question. */
export async function stageSvg(
  frame: StageFrame,
  looks: readonly Appearance[],
  files: readonly ProgramFile[],
): Promise<string> {
  const placements = Array.from({ length: placementCount(frame) }, (_, index) => placementAt(frame, index));
  const shown = new Set(placements.map(({ look }) => look));
  const costumes = looks.map((look, index) => {
    const file = shown.has(index) ? findFile(files, look.file) : undefined;
    return file && costume(look, index, file);
  });
  const speech = frame.speech.map(async ({ sprite: index, text }) => {
    const speaker = placementAt(frame, index);
    const look = looks[speaker.look];
    return look && bubble(speaker, look, await textImage(text, { width: 200 }));
  });
  const size = { width: STAGE_WIDTH, height: STAGE_HEIGHT };
  const picture = s("svg", { xmlns: "http://www.w3.org/2000/svg", ...size }, [
    s("defs", await Promise.all(costumes)),
    s("rect", { ...size, fill: "#fff" }),
    ...placements.map(sprite),
    ...(await Promise.all(frame.watchers.map(watcherBox))),
    ...(await Promise.all(speech)),
    frame.question && (await questionBox(frame.question.prompt)),
  ]);
  return toHtml(picture, { space: "svg" });
}
