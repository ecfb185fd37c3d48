import { logicalLines, type LogicalLine } from "../python-source/logical-lines.ts";
import type { ActorSource, Range, Script, Structure } from "./structure.ts";
import type { HatBlock } from "../contracts/per-method.ts";
import { withBodiesBlanked } from "./unfinished.ts";
import { scan } from "../python-source/scanner.ts";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r" };

function unescaped(literal: string): string {
  return literal.replace(
    /\\(?:x(\p{AHex}{2})|u(\p{AHex}{4})|([ntr\\"']))/gu,
    (_, x?: string, u?: string, char = "") =>
      char ? (ESCAPES[char] ?? char) : String.fromCharCode(parseInt(x ?? u ?? "", 16)),
  );
}

function hatBlockOf(decorator: string): HatBlock | undefined {
  const [, name, rest = ""] = /^@\s*(?:pytch\s*\.\s*)?(\w+)([^]*)/.exec(decorator) ?? [];
  const literal = scan(rest, { skipOpenQuotes: true }).find(({ kind }) => kind === "string");
  const argument = unescaped(literal?.content ?? "");
  if (name === "when_green_flag_clicked") return { kind: "green-flag" };
  if (name === "when_this_sprite_clicked" || name === "when_stage_clicked") return { kind: "clicked" };
  if (name === "when_I_start_as_a_clone") return { kind: "start-as-clone" };
  if (name === "when_key_pressed") return { kind: "key-pressed", keyName: argument };
  return name === "when_I_receive" ? { kind: "message-received", message: argument } : undefined;
}

/** The file names in a list such as `Costumes`, whose items are names or tuples that may start with a label. */
function fileList(members: readonly LogicalLine[], start: RegExp): { files: string[]; range?: Range } {
  const line = members.findLast(({ text }) => start.test(text));
  if (!line) return { files: [] };
  const offset = line.from + line.indent.length;
  const files: string[] = [];
  const range = { from: offset + line.text.search(/[[(]/), to: line.to };
  let [depth, named] = [0, false];
  for (const { kind, content, to } of scan(line.text, { skipOpenQuotes: true })) {
    if (content !== undefined) {
      if (depth > 1 && named) files.pop();
      files.push(unescaped(content));
      named = true;
    } else if (kind === "open") [depth, named] = [depth + 1, false];
    else if (kind === "close" && --depth === 0) {
      range.to = offset + to;
      break;
    }
  }
  return { files, range };
}

const isComment = ({ text }: LogicalLine): boolean => text.startsWith("#");

/** The lines that are indented under `lines[index]`. A comment further left belongs to them if more follows. */
function blockUnder(lines: readonly LogicalLine[], index: number): LogicalLine[] {
  const depth = lines[index]?.indent.length ?? 0;
  let end = index + 1;
  for (let at = end, line = lines[at]; line; line = lines[++at]) {
    if (line.indent.length > depth) end = at + 1;
    else if (!isComment(line)) break;
  }
  return lines.slice(index + 1, end);
}

function bodyOf(
  code: string,
  heading: LogicalLine,
  block: readonly LogicalLine[],
): Pick<Script, "code" | "bodyRange"> {
  const last = block.at(-1);
  const onSameLine = last ? "" : (/\)\s*:[ \t]*([^\s#].*)$/.exec(heading.text)?.[1] ?? "");
  const bodyRange = last
    ? { from: heading.to + 1, to: last.to }
    : { from: heading.to - onSameLine.length, to: heading.to };
  // A body is one level in from its `def`. Anything deeper is the learner's own mistake, and stays in view.
  const depths = block.filter((line) => !isComment(line)).map(({ indent }) => indent.length);
  const depth = Math.min(heading.indent.length * 2, ...depths);
  const text = code
    .slice(bodyRange.from, bodyRange.to)
    .replace(new RegExp(`(?<![^\\n])[ \\t]{0,${depth}}`, "g"), "");
  return { code: text.trim() === "pass" ? "" : text, bodyRange };
}

function scriptsIn(
  code: string,
  lines: readonly LogicalLine[],
  indent: string,
  lineAt: (offset: number) => number,
): Script[] {
  const scripts: Script[] = [];
  let decorators: LogicalLine[] = [];
  lines.forEach((line, index) => {
    if (line.indent !== indent || isComment(line)) return;
    if (line.text.startsWith("@")) return void decorators.push(line);
    const methodName = /^def\s+([^\s(]+)/.exec(line.text)?.[1];
    const hat = decorators.find(({ text }) => hatBlockOf(text));
    const event = hat && hatBlockOf(hat.text);
    if (methodName && hat && event) {
      const body = bodyOf(code, line, blockUnder(lines, index));
      const range = { from: decorators[0]?.from ?? line.from, to: body.bodyRange.to };
      const decoratorRange = { from: hat.from + indent.length, to: hat.to };
      const nameAt = line.from + indent.length + line.text.indexOf(methodName, "def".length);
      scripts.push({
        methodName,
        event,
        ...body,
        range,
        decoratorRange,
        nameRange: { from: nameAt, to: nameAt + methodName.length },
        bodyLine: lineAt(body.bodyRange.from),
      });
    }
    decorators = [];
  });
  return scripts;
}

/** A program's actors and scripts. Code that is broken inside one method changes nothing else. */
export function parseStructure(code: string): Structure {
  const lines = logicalLines(withBodiesBlanked(code));
  // Scripts are met in order, so the count only ever moves on.
  let [counted, lineNumber] = [0, 1];
  const lineAt = (offset: number): number => {
    for (; counted < offset; counted++) if (code[counted] === "\n") lineNumber++;
    return lineNumber;
  };
  const actors = lines.flatMap((header, index): ActorSource[] => {
    const [, keyword = "", name, base] =
      /^(class\s+)([^\s(]+)\s*\(\s*(?:pytch\s*\.\s*)?(Sprite|Stage)\s*\)/.exec(header.text) ?? [];
    if (!name || header.indent) return [];
    const block = blockUnder(lines, index);
    const bodyIndent = block.find((line) => !isComment(line))?.indent ?? "    ";
    const members = block.filter(({ indent }) => indent === bodyIndent);
    const appearances = fileList(members, /^(Costumes|Backdrops)\s*=\s*[[(]/);
    const sounds = fileList(members, /^Sounds\s*=\s*[[(]/);
    return [
      {
        actor: base === "Stage" ? { kind: "stage" } : { kind: "sprite", name },
        name,
        range: { from: header.from, to: (block.at(-1) ?? header).to },
        headerRange: { from: header.from, to: header.to },
        nameRange: { from: header.from + keyword.length, to: header.from + keyword.length + name.length },
        bodyIndent,
        appearances: appearances.files,
        appearancesRange: appearances.range,
        sounds: sounds.files,
        soundsRange: sounds.range,
        scripts: scriptsIn(code, block, bodyIndent, lineAt),
      },
    ];
  });
  return { actors };
}
