import { signal } from "@preact/signals";
import type { RunnerEvent } from "../../runner/runner.ts";
import type { Workspace } from "../../session/workspace.ts";
import { t } from "../../../locales/translate.ts";

export interface TranscriptItem {
  readonly kind: "entry" | "answer" | "stdout" | "stderr" | "note";
  readonly text: string;
}

/** Older text is dropped, so that laying out the transcript stays quick. */
const MOST_CHARACTERS = 30_000;
const MOST_ITEMS = 400;
const SHOW_EVERY_MS = 40;

function newest(items: readonly TranscriptItem[]): TranscriptItem[] {
  let room = MOST_CHARACTERS;
  const kept: TranscriptItem[] = [];
  for (const { kind, text } of items.slice(-MOST_ITEMS).reverse()) {
    if (room > 0) kept.unshift({ kind, text: text.slice(-room) });
    room -= text.length;
  }
  return kept;
}

/** The console's entries and their output. Entries run one after another. */
export class ConsoleSession {
  readonly transcript = signal<readonly TranscriptItem[]>([]);
  readonly state = signal<"idle" | "busy" | "reading">("idle");
  readonly history: string[] = [];
  private items: TranscriptItem[] = [];
  private readonly waiting: string[] = [];
  private showing: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly workspace: Pick<Workspace, "runner" | "code" | "files">) {}

  submit(text: string): void {
    if (this.state.value === "reading") return this.answer(text);
    this.waiting.push(text);
    if (this.state.value === "idle") void this.runWaiting();
  }

  stop(): void {
    this.waiting.length = 0;
    this.workspace.runner.stop();
  }

  clear(): void {
    this.transcript.value = this.items = [];
  }

  private answer(text: string): void {
    this.add("answer", `${text}\n`);
    this.state.value = "busy";
    this.workspace.runner.send({ type: "stdin", text });
  }

  private async runWaiting(): Promise<void> {
    const { runner, code, files } = this.workspace;
    for (let text; (text = this.waiting.shift()) !== undefined;) {
      const entry = text.trimEnd();
      if (!entry) continue;
      this.state.value = "busy";
      if (this.history.at(-1) !== entry) this.history.push(entry);
      this.add("entry", entry);
      const exit = await runner.enter({ code: code.value, files: files.value }, entry, (event) =>
        this.receive(event),
      );
      if (exit.status === "error") this.add("stderr", `${exit.error.type}: ${exit.error.message}\n`);
      if (exit.status !== "stopped") continue;
      this.waiting.length = 0;
      this.add("note", t("console.stopped"));
    }
    this.state.value = "idle";
  }

  private receive(event: RunnerEvent): void {
    if (event.type === "stdout" || event.type === "stderr") this.add(event.type, event.text);
    else if (event.type === "output-capped") this.add("note", t("console.capped"));
    else if (event.type === "read") {
      const typedAhead = this.waiting.shift();
      if (typedAhead === undefined) this.state.value = "reading";
      else this.answer(typedAhead);
    }
  }

  private add(kind: TranscriptItem["kind"], text: string): void {
    const last = this.items.at(-1);
    const continues = last?.kind === kind && kind !== "entry" && kind !== "note";
    if (continues) this.items[this.items.length - 1] = { kind, text: last.text + text };
    else this.items.push({ kind, text });
    this.showing ??= setTimeout(() => {
      this.showing = undefined;
      this.items = newest(this.items);
      this.transcript.value = [...this.items];
    }, SHOW_EVERY_MS);
  }
}
