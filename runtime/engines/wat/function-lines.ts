const TOKEN = /;;.*|\(;[^]*?;\)|"(?:\\.|[^"\\])*"|\(\s*[\w.]*|\)|\n/g;

/** The line on which each function begins, by its index, counting the imported ones. */
export function functionLines(text: string): number[] {
  const lines: number[] = [];
  const open: string[] = [];
  let line = 1;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === ")") open.pop();
    else if (/^\((?!;)/.test(token)) {
      const head = token.slice(1).trim();
      if (head === "func" && ["module", "import"].includes(open.at(-1) ?? "module")) lines.push(line);
      open.push(head);
    }
    line += token.split("\n").length - 1;
  }
  return lines;
}
