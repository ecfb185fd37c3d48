import { found, replace, spanning } from "../../python-source/parser/finding.ts";
import { evident, type Repair, type RepairContext, type Rule } from "./context.ts";

/** `def Kite(pytch.Sprite):` */
function* defForClass({ tokens, first }: RepairContext): Iterable<Repair> {
  const [, name = "", base] =
    /^def (\S+) \( pytch \. (Sprite|Stage) \)/.exec(tokens.map(({ text }) => text).join(" ")) ?? [];
  if (!base) return;
  yield evident(found("def-for-class", first, { name }, [replace(first, "class")]));
}

/** `pytch.when_key_pressed("a"):` with the script's lines indented below it, as under a hat in Scratch. */
function* hatAsHeading({ tokens, first, last, hasBlock, source }: RepairContext): Iterable<Repair> {
  const [owner, , name] = tokens.slice(first.text === "@" ? 1 : 0);
  if (!hasBlock || last.text !== ":" || owner?.text !== "pytch" || !name?.text.startsWith("when_")) return;
  const span = spanning(first, last);
  const wanted = `@${source.code.slice(owner.from, last.from)}`;
  yield evident(found("hat-as-heading", span, { wanted }), [replace(span, "def _(self):")]);
}

export const pytchRules: readonly Rule[] = [defForClass, hatAsHeading];
