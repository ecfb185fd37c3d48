import { pythonLanguage } from "@codemirror/lang-python";
import type { HelpEntry, ModuleHelp } from "../../runtime/contracts/module-help.ts";
import { statementsIn, type LogicalLine } from "../../runtime/python-source/logical-lines.ts";
import { bracketBalance, pieceAt, scan } from "../../runtime/python-source/scanner.ts";
import { adaptExample, type Adapted } from "./adapt-example.ts";
import { blocksAround, indentUnitOf, slotAfterBlock, slotAt, slotBelow, type Slot } from "./placement.ts";
import { classIn, namesIn } from "./program-names.ts";

export interface ChosenExample {
  readonly help: ModuleHelp;
  readonly entry: HelpEntry;
  readonly code: string;
}

export interface Target {
  /** The editor's text. */
  readonly text: string;
  readonly cursor: number;
  /** The program above the text, if the editor holds one script of it. */
  readonly above?: string;
  readonly below?: string;
}

export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** Why an example cannot go where the cursor is: a key of locales/en/reference.json. */
export type Refusal = "needsScript" | "needsClass" | "needsSprite" | "needsStage" | "alreadySet";

/** Where in a program an example belongs. */
export function levelOf({ entry, code }: ChosenExample): "program" | "class" | "method" | "anywhere" {
  if (code.startsWith("class ")) return "program";
  if (code.startsWith("@") || (entry.isMember && code.startsWith(`${entry.name} =`))) return "class";
  return /\bself\b/.test(code) ? "method" : "anywhere";
}

/** The value in `print(VALUE)`, `name = VALUE` or `if VALUE:`, where that is the example's last statement. */
function valueIn(code: string, name: string): string | undefined {
  const statement = pythonLanguage.parser.parse(code).topNode.lastChild;
  const call = statement?.getChild("CallExpression");
  const printed = call && code.startsWith("print(", call.from) && name !== "print";
  const value =
    statement?.name === "IfStatement"
      ? statement.firstChild?.nextSibling
      : statement?.name === "AssignStatement"
        ? statement.lastChild
        : printed && call.getChild("ArgList")?.lastChild?.prevSibling;
  return value && statement?.from === 0 ? code.slice(value.from, value.to) : undefined;
}

/** Whether the cursor is in a gap that wants a value, as in `x = |` and `forward(|)`. */
function wantsValue({ text, cursor }: Target): boolean {
  const line = text.slice(text.slice(0, cursor).lastIndexOf("\n") + 1, cursor);
  const last = scan(line).at(-1);
  if (last?.kind !== "code" && last?.kind !== "open") return false;
  const next = text.slice(cursor).split("\n", 1)[0]?.trim() ?? "";
  const isGap = next === "" || /^[:,]/.test(next) || pieceAt(next, 0).kind === "close";
  const isFinished =
    /^\s*(from|import|def|class)\b/.test(line) ||
    (!next && /[,([{]$/.test(line.trim()) && bracketBalance(text) === 0);
  return (
    isGap && !isFinished && /(?:[-+*/%=<>,([]|\b(?:if|elif|while|and|or|not|in)\s|\breturn\s)\s*$/.test(line)
  );
}

function filled(slot: Slot, code: string, unit: string): Edit {
  const lines = code.split("\n").map((line) => {
    const depth = (line.length - line.trimStart().length) / 4;
    return slot.indent + unit.repeat(depth) + line.trimStart();
  });
  return { from: slot.from, to: slot.to, insert: slot.before + lines.join("\n") + slot.after };
}

/** The `pytch` module's own names whose examples suit one kind of actor. */
const ONLY_FOR: Record<string, string> = {
  create_clone_of: "Sprite",
  when_I_start_as_a_clone: "Sprite",
  when_this_sprite_clicked: "Sprite",
  when_stage_clicked: "Stage",
};

/** The kind of actor that the example needs, if the class that it would go into is of the other kind. */
function wrongActor({ entry, code }: ChosenExample, help: ModuleHelp, base?: string): Refusal | undefined {
  if (base !== "Sprite" && base !== "Stage") return undefined;
  const used = [...code.matchAll(/\bself\.(\w+)/g)].map(([, name]) => name);
  const lacks = (name?: string): boolean => {
    const owners = help.entries.flatMap((one) => (one.name === name ? one.classes : []));
    return owners.length > 0 && !owners.includes(base);
  };
  const isWrong = [...used, ...(code.startsWith(entry.name) ? [entry.name] : [])].some(lacks);
  if (isWrong || (ONLY_FOR[entry.name] ?? base) !== base)
    return base === "Sprite" ? "needsStage" : "needsSprite";
}

function slotFor(level: ReturnType<typeof levelOf>, { text, cursor, above }: Target): Slot | Refusal {
  const slot = slotAt(text, cursor);
  if (above !== undefined || level === "anywhere") return slot;
  const deepest = slotAt(text, cursor, true);
  if (level === "method") {
    const isInMethod = ({ from, indent }: Slot): boolean =>
      blocksAround(text, from, indent).some((block) => /^def\b[^(]*\(\s*self\b/.test(block.text));
    return [slot, deepest].find(isInMethod) ?? "needsScript";
  }
  const blocks = blocksAround(text, deepest.from, deepest.indent);
  if (level === "program") return blocks.length > 0 ? slotAfterBlock(text, blocks.at(-1)!, "") : slot;
  const heading = blocks.find(classIn);
  return heading ? slotAfterBlock(text, heading, heading.indent + indentUnitOf(text)) : "needsClass";
}

/** New imports go below the program's last one above the example, or else directly above the example. */
function withImports(text: string, slot: Slot, { code, imports }: Adapted, unit: string): Edit[] {
  const last = namesIn(text).imports.findLast(({ end }) => end <= slot.from);
  if (!last || imports.length === 0) return [filled(slot, [...imports, code].join("\n"), unit)];
  return [filled(slotBelow(text, last.end, ""), imports.join("\n"), unit), filled(slot, code, unit)];
}

/**
 * The edits that put an example at the cursor, in order. The last is the example itself. `actors` describes Pytch's
 * classes, if the program has them.
 */
export function planInsertion(
  example: ChosenExample,
  target: Target,
  actors = example.help,
): Edit[] | Refusal {
  const { text, cursor, above = "", below = "" } = target;
  const level = levelOf(example);
  const slot = slotFor(level, target);
  if (typeof slot === "string") return slot;
  const blocks = blocksAround(text, slot.from, slot.indent);
  const own = [...blocks, ...statementsIn(above).reverse()].map(classIn).find(Boolean);
  const refusal = wrongActor(example, actors, own?.base);
  if (refusal) return refusal;

  // A name counts if it is global, or set earlier in the function or script that the example goes into.
  const scope = above.length + (blocks.at(-1)?.from ?? (above ? 0 : Infinity));
  const isVisible = ({ from, indent }: LogicalLine): boolean =>
    (from >= scope && from < above.length + slot.from) ||
    (indent === "" && !(above && from >= above.length && from <= above.length + text.length));
  const names = namesIn(`${above}${text}\n${below}`, isVisible);
  // A second `Costumes = …` would silently replace the learner's own.
  const settings = names.classes.find(({ name }) => name === own?.name)?.settings;
  if (level === "class" && settings?.has(example.entry.name)) return "alreadySet";
  const adapted = adaptExample(example.code, example.help, names, own?.name);

  const unit = indentUnitOf(text);
  const value = wantsValue(target) && valueIn(adapted.code, example.entry.name);
  if (value) {
    const start = text.slice(0, cursor).lastIndexOf("\n") + 1;
    const importing = withImports(text, slotAt(text, start), { ...adapted, code: "" }, unit);
    const imports =
      importing.length > 1
        ? importing.slice(0, 1)
        : adapted.imports.map((line) => filled(slotAt(text, start), line, unit));
    return [...imports, { from: cursor, to: cursor, insert: value }];
  }
  // Above the import or the turtle that it needs, the example would fail. An untouched editor has its cursor there.
  const isDeferred = above !== "" || blocks.some((block) => block.text.startsWith("def"));
  const isTooEarly = !isDeferred && (slot.from < adapted.after || (cursor === 0 && text !== ""));
  return withImports(text, isTooEarly ? slotAtEnd(text) : slot, adapted, unit);
}

/** The end of a program, but above a last line such as `turtle.done()`, after which nothing should come. */
function slotAtEnd(text: string): Slot {
  const last = statementsIn(text).at(-1);
  if (last && !last.indent && /^(\w+\.)?(done|mainloop|exitonclick)\(\)/.test(last.text))
    return slotAt(text, last.from);
  return { ...slotAt(text, text.length), indent: slotBelow(text, text.length, "").indent };
}
