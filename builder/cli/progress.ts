import { printable } from "./report.ts";

export type Progress = (done: number, total: number, item?: string) => void;

/** Runs `work` with a progress line on a terminal, and in silence in a pipe. */
export async function withProgress<T>(label: string, work: (progress: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY) return work(() => {});
  const show = (text: string): boolean =>
    stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`);
  show(`${label}…`);
  try {
    return await work((done, total, item = "") => show(`${label} ${done}/${total} ${printable(item)}`));
  } finally {
    show("");
  }
}
