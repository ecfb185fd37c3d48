import type { Element, ElementContent } from "hast";
import { toString } from "hast-util-to-string";

export interface CreditSection {
  readonly title: string;
  readonly credits: readonly {
    readonly names: readonly string[];
    readonly content: readonly ElementContent[];
  }[];
}

/** How one format writes each thing. Credits come as sanitised trees, so an author's raw markup never reaches the output. */
interface Format {
  text(text: string): string;
  code(text: string): string;
  emphasis(text: string, strong: boolean): string;
  link(label: string, url: string): string;
  heading(text: string, level: 1 | 2): string;
  literal(text: string): string;
  /** Escapes a paragraph's first character where it would start something else. */
  paragraph(text: string): string;
}

const indented = (text: string, by: number): string => text.replace(/^(?=.)/gm, " ".repeat(by));

const MARKDOWN: Format = {
  text: (text) => text.replace(/[\\`*_[\]<>&~|]/g, "\\$&"),
  code: (text) => (text.includes("`") ? MARKDOWN.text(text) : `\`${text}\``),
  emphasis: (text, strong) => ["", MARKDOWN.text(text), ""].join(strong ? "**" : "*"),
  link: (label, url) => `[${MARKDOWN.text(label)}](${url.replace(/[()]/g, "\\$&")})`,
  heading: (text, level) => `${"#".repeat(level)} ${text}`,
  literal: (text) => indented(text, 4),
  paragraph: (text) => text.replace(/^(\d*)([#+=-]|(?<=\d)[.)])/, "$1\\$2"),
};

// Inline markup must not touch a word, so it is set off with "\ ", which stands for nothing.
const APART = "\0";
const RESTRUCTURED_TEXT: Format = {
  text: (text) => text.replace(/[\\`*_|]/g, "\\$&"),
  code: (text) => (text.includes("`") ? RESTRUCTURED_TEXT.text(text) : `${APART}\`\`${text}\`\`${APART}`),
  emphasis: (text, strong) => [APART, RESTRUCTURED_TEXT.text(text), APART].join(strong ? "**" : "*"),
  link: (label, url) =>
    `${APART}\`${label.replace(/[\\`<>]/g, "\\$&")} <${url.replace(/_$/, "\\_")}>\`__${APART}`,
  // A wide character counts as two.
  heading: (text, level) =>
    `${text}\n${(level === 1 ? "=" : "-").repeat(text.replace(/[^\0-\u10ff]/gu, "..").length)}`,
  literal: (text) => `::\n\n${indented(text, 4)}`,
  paragraph: (text) =>
    text
      .replace(/(?<=^|[\s("'])\0|\0(?=$|[\s.,:;!?)"'])/g, "")
      .replace(/\0+/g, "\\ ")
      .replace(/^(?=[-+:>.#=~^/]|\(?\w+[.)] )/, "\\")
      .replace(/::$/, ":\\:"),
};

function inline(nodes: readonly ElementContent[], format: Format): string {
  const parts = nodes.map((node): string => {
    if (node.type !== "element") return format.text(toString(node).replace(/\s+/g, " "));
    const { tagName, properties } = node;
    const text = toString(node).replace(/\s+/g, " ").trim();
    const url = String(properties.href ?? "").replace(/[\s<>`\\]/g, encodeURIComponent);
    if (tagName === "img") return format.text(String(properties.alt ?? ""));
    if (tagName === "a" && url) return format.link(text || url, url);
    if (text && tagName === "code") return format.code(text);
    if (text && /^(em|i|strong|b)$/.test(tagName) && node.children.every(({ type }) => type === "text")) {
      return format.emphasis(text, /^(strong|b)$/.test(tagName));
    }
    return inline(node.children, format) + (/^(td|th)$/.test(tagName) ? " " : "");
  });
  return parts.join("");
}

const BLOCK = /^(p|h\d|ul|ol|li|pre|div|blockquote|table|thead|tbody|tr|section)$/;

function block(node: Element, format: Format): string[] {
  if (node.tagName === "pre") return [format.literal(toString(node).trimEnd())];
  if (node.tagName !== "li") return blocks(node.children, format);
  return [`- ${indented(blocks(node.children, format).join("\n\n"), 2).trimStart()}`];
}

function blocks(nodes: readonly ElementContent[], format: Format): string[] {
  const written: string[] = [];
  let run: ElementContent[] = [];
  const endParagraph = (): void => {
    written.push(format.paragraph(inline(run, format).replace(/\s+/g, " ").trim()));
    run = [];
  };
  for (const node of nodes) {
    if (node.type === "element" && BLOCK.test(node.tagName)) {
      endParagraph();
      written.push(...block(node, format));
    } else run.push(node);
  }
  endParagraph();
  return written.filter(Boolean);
}

function documentOf(sections: readonly CreditSection[], format: Format): string {
  const parts = sections.flatMap(({ title, credits }) => [
    format.heading(format.paragraph(format.text(title.replace(/\s+/g, " ").trim())), 2),
    ...credits.flatMap(({ names, content }) => [
      format.paragraph(`${names.map(format.code).join(", ")}:`),
      ...blocks(content, format),
    ]),
  ]);
  return `${[format.heading("Credits for the tutorials' assets", 1), ...parts].join("\n\n")}\n`;
}

export function creditsAsMarkdown(sections: readonly CreditSection[]): string {
  return documentOf(sections, MARKDOWN);
}

export function creditsAsRestructuredText(sections: readonly CreditSection[]): string {
  return documentOf(sections, RESTRUCTURED_TEXT);
}
