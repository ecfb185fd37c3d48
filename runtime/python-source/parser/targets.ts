import { found, MOST_MISTAKES } from "./finding.ts";
import type { Cursor, Expression } from "./cursor.ts";

/** Notes the names that `target` gives a value to, or that it cannot be given one. */
export function assignTo(cursor: Cursor, target: Expression): void {
  const { kind, token, items = [] } = target;
  if (kind === "name" && token) cursor.bound.push(token);
  else if (kind === "sequence" || kind === "starred") items.forEach((item) => assignTo(cursor, item));
  else if (token?.kind === "keyword" && kind === "literal") {
    cursor.findings.push(found("keyword-as-name", target, { found: token.text }));
  } else if (kind === "call") cursor.findings.push(found("assignment-to-call", target));
  else if (kind !== "attribute" && kind !== "item" && cursor.findings.length < MOST_MISTAKES) {
    const inside = cursor.tokens.filter(({ from, to }) => from >= target.from && to <= target.to);
    const text = inside.map((part) => part.text).join("");
    if (text.length === target.to - target.from && /^[\p{L}_][\p{L}\w.]*(-[\p{L}\w]+)+$/u.test(text)) {
      const wanted = text.replaceAll("-", "_");
      const fix = [{ from: target.from, to: target.to, insert: wanted }];
      cursor.findings.push(found("hyphen-in-name", target, { wanted }, fix));
    } else cursor.findings.push(found("assignment-to-value", target));
    for (const part of inside) cursor.bound.push(part);
  }
}
