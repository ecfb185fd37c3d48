import type { Element, ElementContent, Parent, Properties } from "hast";

type Children = readonly (ElementContent | string)[];

/** Patches run to tens of thousands of elements, where hastscript's selector parsing shows in the build time. */
export function element(tagName: string, properties: Properties, children: Children = []): Element {
  const nodes = children.map((child): ElementContent =>
    typeof child === "string" ? { type: "text", value: child } : child,
  );
  return { type: "element", tagName, properties, children: nodes };
}

export function div(name: string, properties: Properties, children: Children = []): Element {
  return element("div", { className: [name], ...properties }, children);
}

export function hasClass({ properties: { className } }: Element, name: string): boolean {
  return Array.isArray(className) && className.includes(name);
}

/** Every element below a node, in document order. */
export function elementsIn(parent: Parent, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.type !== "element") continue;
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}
