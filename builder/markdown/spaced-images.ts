// Reads `![A cat](my cat.png)`, which CommonMark accepts only with the name in angle brackets.
import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import type { Extension } from "micromark-util-types";
import { matchingConstruct } from "./micromark-construct.ts";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    spacedImage: "spacedImage";
  }
}

const IMAGE = /^!\[([^[\]]*)\]\(([^<>"()]{1,255}\.(?:png|jpe?g|gif|webp|svg)(?:#img-[a-z-]+)?)\)$/i;

const hasSpacedName = (source: string): boolean => /\S[ \t]/.test(IMAGE.exec(source)?.[2] ?? "");

export const spacedImageTokens: Extension = {
  text: { ["!".charCodeAt(0)]: matchingConstruct("spacedImage", hasSpacedName, "])") },
};

export const spacedImageNodes: NodeExtension = {
  exit: {
    spacedImage(token) {
      const [, alt = "", url = ""] = IMAGE.exec(this.sliceSerialize(token)) ?? [];
      this.enter({ type: "image", url, alt }, token);
      this.exit(token);
    },
  },
};
