import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import { gfmAutolinkLiteralFromMarkdown } from "mdast-util-gfm-autolink-literal";
import { gfmFootnoteFromMarkdown } from "mdast-util-gfm-footnote";
import { gfmStrikethroughFromMarkdown } from "mdast-util-gfm-strikethrough";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTaskListItemFromMarkdown } from "mdast-util-gfm-task-list-item";
import { gfmAutolinkLiteral } from "micromark-extension-gfm-autolink-literal";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { gfmStrikethrough } from "micromark-extension-gfm-strikethrough";
import { gfmTable } from "micromark-extension-gfm-table";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import type { Extension } from "micromark-util-types";
import { shortcodeNodes, shortcodeTokens } from "./shortcode-syntax.ts";
import { spacedImageNodes, spacedImageTokens } from "./spaced-images.ts";

/** An addition to CommonMark: how remark-parse finds its tokens, and how it makes nodes of them. */
interface Syntax {
  readonly tokens: Extension;
  readonly nodes: NodeExtension;
}

/** Only a URL that starts with a scheme becomes a link. GitHub also links `www.` names and email addresses. */
function urlAutolinks(): Syntax {
  const constructs = [gfmAutolinkLiteral().text?.["h".charCodeAt(0)] ?? []].flat();
  const url = constructs.filter(({ name }) => name === "protocolAutolink");
  return {
    tokens: { text: { ["h".charCodeAt(0)]: url, ["H".charCodeAt(0)]: url } },
    nodes: { ...gfmAutolinkLiteralFromMarkdown(), transforms: [] },
  };
}

/** Each extension slows the parser, so it is used only for a text that matches its pattern. */
const EXTENSIONS: readonly [pattern: RegExp, syntax: Syntax][] = [
  [/-[ \t:]*\||\|[ \t:]*-/, { tokens: gfmTable(), nodes: gfmTableFromMarkdown() }],
  [/~~/, { tokens: gfmStrikethrough({ singleTilde: false }), nodes: gfmStrikethroughFromMarkdown() }],
  [/\[\^/, { tokens: gfmFootnote(), nodes: gfmFootnoteFromMarkdown() }],
  [/\[[ x]\] /i, { tokens: gfmTaskListItem(), nodes: gfmTaskListItemFromMarkdown() }],
  [/(?<!\]\()https?:\/\//i, urlAutolinks()],
  [/!\[/, { tokens: spacedImageTokens, nodes: spacedImageNodes }],
];

export function syntaxFor(text: string, { shortcodes }: { shortcodes: boolean }): Syntax[] {
  const needed = EXTENSIONS.filter(([pattern]) => pattern.test(text)).map(([, syntax]) => syntax);
  return shortcodes ? [...needed, { tokens: shortcodeTokens, nodes: shortcodeNodes }] : needed;
}
