export interface CodeChange {
  readonly before: string;
  readonly after: string;
}

function linesApart(a: string, b: string): number {
  const [ours, theirs] = [new Set(a.split("\n")), new Set(b.split("\n"))];
  return ours.size + theirs.size - 2 * [...ours].filter((line) => theirs.has(line)).length;
}

/** The steps in the order of their commits, which the text need not keep. */
export function inHistoryOrder<Step extends CodeChange>(initialCode: string, steps: readonly Step[]): Step[] {
  const rest = [...steps];
  const ordered: Step[] = [];
  const afterGap = (code: string): Step | undefined => {
    const heads = rest.filter((step) => !rest.some((other) => other !== step && other.after === step.before));
    const away = new Map(heads.map((step) => [step, linesApart(code, step.before)]));
    return heads.sort((a, b) => away.get(a)! - away.get(b)!)[0] ?? rest[0];
  };
  for (let code = initialCode; ;) {
    const next = rest.find(({ before }) => before === code) ?? afterGap(code);
    if (!next) return ordered;
    ordered.push(...rest.splice(rest.indexOf(next), 1));
    code = next.after;
  }
}
