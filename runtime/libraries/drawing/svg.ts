import { strFromU8 } from "fflate";
import type { Picture } from "./picture.ts";
import { writePng } from "../../media-formats/png-writer.ts";
import type { Colour, Shape } from "../../contracts/drawing-shapes.ts";
import { cssColour, cssFamily } from "./css.ts";

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ANCHORS = { left: undefined, center: "middle", right: "end" };

const rounded = (value: number): number => Math.round(value * 100) / 100;

function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, content?: string): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      tag += ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  }
  return content === undefined ? `${tag}/>` : `${tag}>${content}</${name}>`;
}

/** Opacity is an attribute of its own because some editors do not read eight-digit colours. */
function paint(property: "fill" | "stroke", colour: Colour): Attributes {
  const alpha = colour & 0xff;
  return {
    [property]: cssColour(colour).slice(0, 7),
    [`${property}-opacity`]: alpha < 255 ? alpha / 255 : undefined,
  };
}

function shapeElement(shape: Shape): string {
  switch (shape.kind) {
    case "path": {
      const points = shape.points.map(rounded).join(" ");
      return shape.pen > 0
        ? element("polyline", { points, ...paint("stroke", shape.colour), "stroke-width": shape.pen })
        : element("polygon", { points, ...paint("fill", shape.colour) });
    }
    case "region": {
      let d = "";
      for (let at = 0; at + 2 < shape.runs.length; at += 3) {
        const [x, y, length = 0] = shape.runs.slice(at, at + 3);
        d += `M${x} ${y}h${length}v1h${-length}z`;
      }
      return element("path", { d, ...paint("fill", shape.colour), "shape-rendering": "crispEdges" });
    }
    case "text": {
      const { x, y, font } = shape;
      const style = {
        "font-family": cssFamily(font),
        "font-size": font.size,
        "font-weight": font.bold ? "bold" : undefined,
        "font-style": font.italic ? "italic" : undefined,
        "text-anchor": ANCHORS[shape.align],
        "xml:space": "preserve",
      };
      const filter = shape.paper === undefined ? undefined : `url(#paper-${shape.paper})`;
      return element("text", { x, y, ...style, ...paint("fill", shape.colour), filter }, escaped(shape.text));
    }
    case "image": {
      const { x, y, bitmap } = shape;
      const href = `data:image/png;base64,${btoa(strFromU8(writePng(bitmap), true))}`;
      return element("image", { x, y, width: bitmap.width, height: bitmap.height, href });
    }
  }
}

/** Floods the box of a text, so that it fits whichever font the viewer has. */
function paperElement(paper: Colour): string {
  const flood = element("feFlood", {
    "flood-color": cssColour(paper).slice(0, 7),
    "flood-opacity": (paper & 0xff) / 255,
  });
  const box = { x: -0.02, y: 0, width: 1.04, height: 1, "color-interpolation-filters": "sRGB" };
  const text = element("feComposite", { in: "SourceGraphic" });
  return element("filter", { id: `paper-${paper}`, ...box }, flood + text);
}

/** The picture as the learner sees it, turtles included. */
export function toSvg({ scene, shapes, overlay }: Picture): string {
  const { width, height, left, top, zoom } = scene;
  const view = { x: left, y: top, width: width / zoom, height: height / zoom };
  const all = [...shapes, ...overlay];
  const papers = new Set(all.flatMap((shape) => (shape.kind === "text" ? (shape.paper ?? []) : [])));
  const content = [
    ...(scene.title ? [element("title", {}, escaped(scene.title))] : []),
    ...[...papers].map(paperElement),
    element("rect", { ...view, ...paint("fill", scene.background) }),
    ...all.map(shapeElement),
  ];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: Object.values(view).map(rounded).join(" "),
    fill: "none",
    "fill-rule": "evenodd",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  };
  return `${element("svg", root, `\n${content.join("\n")}\n`)}\n`;
}
