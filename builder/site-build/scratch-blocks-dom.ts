import type { Element } from "hast";
import { s } from "hastscript";

/** Widths in Helvetica at 16 px, by kind of letter. Each label is then stretched to the sum, in any font. */
const WIDTHS: readonly [RegExp, number][] = [
  [/[ijl'|]/, 3.6],
  [/[ftI.,:;!/[\] ]/, 4.5],
  [/[r()"*-]/, 5.4],
  [/[cksvxyzJ]/, 8],
  [/[mMW%@]/, 13.6],
  [/[wA-Z&]/, 11],
  [/[\u2e80-\uffff]/, 16],
];

function widthOf(text: string): number {
  const widths = [...text].map((letter) => WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 8.9);
  return Math.round(widths.reduce((sum, width) => sum + width, 0));
}

/** The part of a DOM element that scratchblocks uses. */
export class SvgNode {
  readonly attributes: Record<string, string> = {};
  children: SvgNode[] = [];
  textContent = "";
  readonly classList = {
    add: (name: string): void => this.setClasses((names) => [...names, name]),
    remove: (name: string): void => this.setClasses((names) => names.filter((other) => other !== name)),
  };

  constructor(readonly name: string) {}

  setAttributeNS(_namespace: null, name: string, value: string): void {
    this.attributes[name] = value;
  }

  appendChild(child: SvgNode): void {
    this.children.push(child);
  }

  toHast(): Element {
    const attributes = Object.entries(this.attributes).map(([name, value]) => [
      name,
      // Hundredths of a pixel are enough, and much shorter.
      value.replace(/(\.\d\d)\d{4,}/g, "$1").replace(/\s+/g, " "),
    ]);
    const fit = this.textContent && {
      textLength: widthOf(this.textContent),
      lengthAdjust: "spacingAndGlyphs",
    };
    const children = this.children.map((child) => child.toHast());
    return s(this.name, { ...Object.fromEntries(attributes), ...fit }, this.textContent || children);
  }

  private setClasses(change: (names: string[]) => string[]): void {
    this.attributes.class = change(this.attributes.class?.split(" ") ?? []).join(" ");
  }
}

/** Stands in for a browser's window, so that blocks are drawn at build time and show without JavaScript. */
export const svgWindow = {
  document: {
    createElementNS: (_namespace: string, name: string): SvgNode => new SvgNode(name),
    createElement: (): object => ({
      getContext: () => ({ measureText: (text: string) => ({ width: widthOf(text) }) }),
    }),
  },
  DOMParser: class {
    parseFromString(): void {}
  },
};
