import type { Literal } from "mdast";
import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import type { Extension } from "micromark-util-types";
import { matchingConstruct } from "./micromark-construct.ts";

/** A line of one or more shortcodes, as typed. */
export interface ShortcodeLine extends Literal {
  type: "shortcodeLine";
}

declare module "mdast" {
  interface RootContentMap {
    shortcodeLine: ShortcodeLine;
  }
}

/**
 * Whether a line starts and ends roughly like a shortcode; its name and arguments are checked later. Authors
 * switch a shortcode off by putting a space in its opening mark only, as in `{{ < commit old >}}`.
 */
export function isShortcodeLine(line: string): boolean {
  const text = line.trim();
  return text.startsWith("{{<") ? /[>}]$/.test(text) : /^\{\{\s+</.test(text) && />\s+\}\}$/.test(text);
}

declare module "micromark-util-types" {
  interface TokenTypeMap {
    shortcodeLine: "shortcodeLine";
  }
}

/**
 * Makes a shortcode's line a block of its own, like a heading. So it needs no blank lines around it, Markdown
 * leaves its slug and arguments alone, and in code it is plain text.
 */
export const shortcodeTokens: Extension = {
  flow: { ["{".charCodeAt(0)]: matchingConstruct("shortcodeLine", isShortcodeLine) },
};

export const shortcodeNodes: NodeExtension = {
  exit: {
    shortcodeLine(token) {
      this.enter({ type: "shortcodeLine", value: this.sliceSerialize(token) }, token);
      this.exit(token);
    },
  },
};
