// A browser's "translate this page" takes text nodes out of the page and puts <font> elements in their place. Preact
// goes on using the nodes that it made, so its text would freeze and its insertions would throw. Here an element gets
// its own nodes back just before one of them is changed, and the browser then translates the new text.
import { options } from "preact";

const CODE = /^(code|pre|kbd|samp)$/;

/** The children that each translated element had before. */
const originals = new WeakMap<Node, Node[]>();

const isTranslation = (node: Node | null): boolean => node?.nodeName === "FONT";

/** An element's children as they were before some changes. */
function childrenBefore(parent: Node, changes: MutationRecord[]): Node[] {
  let children: Node[] = [...parent.childNodes];
  for (const { target, addedNodes, removedNodes, previousSibling: previous } of changes.toReversed()) {
    if (target !== parent) continue;
    children = children.filter((child) => ![...addedNodes].includes(child));
    children.splice(previous ? children.indexOf(previous) + 1 : 0, 0, ...removedNodes);
    // A translator joins neighbouring texts into the first, which must give up the others' words again.
    const [joined] = removedNodes;
    if (!addedNodes.length && previous instanceof Text && !previous.parentNode && joined instanceof Text)
      if (previous.data.endsWith(joined.data))
        previous.deleteData(previous.length - joined.length, joined.length);
  }
  return children;
}

function restore(parent: Node): void {
  const children = originals.get(parent)?.filter((child) => child instanceof Text || parent.contains(child));
  if (!children) return;
  originals.delete(parent);
  Reflect.deleteProperty(parent, "insertBefore");
  for (const child of children)
    for (const name of ["data", "parentNode", "nextSibling"]) Reflect.deleteProperty(child, name);
  for (const child of [...parent.childNodes])
    if (!children.includes(child) && (isTranslation(child) || child instanceof Text)) child.remove();
  // Nodes that are in place stay untouched, since moving one would take its focus.
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

/** Makes everything that Preact does to an element's texts, short of passing over them, restore the element first. */
function watch(parent: Node, children: Node[]): void {
  originals.set(parent, children);
  parent.insertBefore = (node, before) => {
    if (!isTranslation(node)) {
      let previous = before;
      while (isTranslation(previous)) previous = previous!.previousSibling;
      restore(parent);
      if (previous !== before) before = previous ? previous.nextSibling : parent.firstChild;
    }
    return Node.prototype.insertBefore.call(parent, node, before) as typeof node;
  };
  children.forEach((text, index) => {
    if (!(text instanceof Text)) return;
    const set = (data: string): void => (restore(parent), void (text.data = data));
    const isKept = (node: Node): boolean => node instanceof Text || parent.contains(node);
    Object.defineProperties(text, {
      data: { configurable: true, get: () => text.nodeValue, set },
      parentNode: { configurable: true, get: () => (restore(parent), text.parentNode) },
      nextSibling: { configurable: true, get: () => children.slice(index + 1).find(isKept) ?? null },
    });
  });
}

/** Keeps everything that Preact renders up to date in a translated page, and keeps its code from being translated. */
export function allowPageTranslation(): void {
  const { vnode: next } = options;
  options.vnode = (vnode) => {
    if (typeof vnode.type === "string" && CODE.test(vnode.type))
      Object.assign(vnode.props, { translate: false });
    next?.(vnode);
  };
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes)
      // Chrome also makes <font> elements in the editor, when it replaces coloured text.
      if ((target as HTMLElement).translate && !originals.has(target) && [...addedNodes].some(isTranslation))
        watch(target, childrenBefore(target, changes));
  }).observe(document.body, { childList: true, subtree: true });
}
