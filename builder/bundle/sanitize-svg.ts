import sax, { type Tag } from "sax";
import { decodeText } from "../../runtime/text/decode.ts";
import { LIMITS } from "../common/limits.ts";

const SVG = "http://www.w3.org/2000/svg";
const XLINK = "http://www.w3.org/1999/xlink";
const XML = "http://www.w3.org/XML/1998/namespace";

/** Elements that only draw. */
const DRAWING =
  /^(svg|g|a|defs|desc|title|symbol|use|image|switch|style|view|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|marker|linearGradient|radialGradient|stop|pattern|clipPath|mask|filter|fe[A-Z]\w+|animate|animateMotion|animateTransform|mpath|set)$/;
const DEEPEST = 256;

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

function draws({ uri, local, attributes }: Tag): boolean {
  // An animation can set a link or a handler that was harmless when it was read.
  const animatesScript = /href|^\s*on/i.test(attributes.attributeName?.value ?? "");
  return (uri === SVG || uri === "") && DRAWING.test(local) && !animatesScript;
}

function isActive({ local, value }: Tag["attributes"][string]): boolean {
  return (
    /^on/i.test(local) ||
    (local === "href" && !/^(#|data:image\/(png|jpeg|gif|webp)[;,])/i.test(value.trim()))
  );
}

/**
 * An SVG written afresh from only its drawing elements, so that opening its URL runs nothing. `removed` names
 * what could have run. It throws if the file is not SVG.
 */
export function sanitizeSvg(bytes: Uint8Array): { bytes: Uint8Array; removed: string[] } {
  const parser = sax.parser(true, { xmlns: true, strictEntities: true });
  const source = decodeText(bytes).trimStart();
  const [output, open, removed]: [string[], string[], Set<string>] = [[], [], new Set()];
  let skipping = 0;
  parser.onerror = (error) => {
    throw error;
  };
  // Illustrator names its namespaces through entities.
  parser.ondoctype = (doctype) => {
    const references = source.split("&").length;
    for (const [, name = "", value = ""] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+"([^"&<]*)"/g)) {
      if (value.length * references <= LIMITS.svgBytes) parser.ENTITIES[name] = value;
    }
  };
  parser.onopentag = (tag) => {
    if (open.length + skipping > DEEPEST)
      throw new Error(`its elements are nested more than ${DEEPEST} deep`);
    const isRoot = open.length === 0 && skipping === 0;
    if (isRoot && (output.length > 0 || tag.local !== "svg" || !draws(tag)))
      throw new Error("its root is not one <svg>");
    if (skipping > 0 || !draws(tag)) {
      if (skipping++ === 0 && /script|foreignObject|iframe|animate|^set$/i.test(tag.local))
        removed.add(`<${tag.local}>`);
      return;
    }
    const attributes = Object.values(tag.attributes).flatMap((attribute) => {
      const { name, uri, local, value } = attribute;
      if (isActive(attribute)) removed.add(name);
      const prefix =
        uri === XLINK && local === "href" ? "xlink:" : uri === XML && local !== "base" ? "xml:" : undefined;
      if (isActive(attribute) || name === "xmlns" || (name.includes(":") && !prefix)) return [];
      return ` ${prefix ?? ""}${local}="${escaped(value)}"`;
    });
    output.push(
      `<${tag.local}${isRoot ? ` xmlns="${SVG}" xmlns:xlink="${XLINK}"` : ""}${attributes.join("")}>`,
    );
    open.push(tag.local);
  };
  parser.onclosetag = () => void (skipping > 0 ? skipping-- : output.push(`</${open.pop()}>`));
  parser.ontext = parser.oncdata = (text) => {
    if (skipping === 0 && open.length > 0) output.push(escaped(text));
  };
  parser.write(source).close();
  if (output.length === 0) throw new Error("it is empty");
  return { bytes: Buffer.from(`${output.join("")}\n`), removed: [...removed] };
}
