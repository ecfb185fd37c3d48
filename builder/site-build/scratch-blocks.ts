import type { Element } from "hast";
import { h } from "hastscript";
import initScratchblocks from "scratchblocks/index.js";
import css from "scratchblocks/scratch3/style.css.js";
import { svgWindow, type SvgNode } from "./scratch-blocks-dom.ts";

/** Scratch's own colours for low vision, since its usual white labels fall short of 4.5:1. */
const STYLE = "scratch3-high-contrast";
const MAX_SOURCE_LENGTH = 20_000;

const scratchblocks = initScratchblocks<SvgNode>(svgWindow);

/** Every drawing comes with all of Scratch's icons, which are far larger than the drawing. */
function dropUnusedIcons(svg: SvgNode): void {
  const icons = svg.children.find(({ name }) => name === "defs");
  const used = new Set<SvgNode>();
  const keepIconsOf = ({ attributes, children }: SvgNode): void => {
    const icon = icons?.children.find((candidate) => `#${candidate.attributes.id}` === attributes.href);
    if (icon && !used.has(icon)) {
      used.add(icon);
      keepIconsOf(icon);
    }
    children.forEach(keepIconsOf);
  };
  svg.children.filter((child) => child !== icons).forEach(keepIconsOf);
  if (icons) icons.children = [...used];
}

/** The drawing of a `scratch` code fence, or nothing if it is past what scratchblocks can draw. */
export function drawBlocks(source: string): Element | undefined {
  if (source.length > MAX_SOURCE_LENGTH) return undefined;
  try {
    const parsed = scratchblocks.parse(source, { languages: ["en"] });
    const svg = scratchblocks.render(parsed, { style: STYLE, scale: 0.8 });
    dropUnusedIcons(svg);
    svg.attributes["aria-hidden"] = "true";
    const forScreenReaders = h("pre.visually-hidden", h("code.language-scratch", source));
    return h("div.scratch-blocks", svg.toHast(), forScreenReaders);
  } catch {
    return undefined;
  }
}

/** Needed once in a page that has blocks. */
export function blockStyles(): Element {
  return h("style", css.replace(/\s+/g, " "));
}
