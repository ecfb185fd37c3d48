import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { LIMITS } from "../common/limits.ts";
import { tooLarge, type GitObject } from "./objects.ts";

/** Git ended instead of answering. The message is what it printed. */
export class GitStopped extends Error {}

interface Request {
  readonly name: string;
  readonly limit: number;
  resolve(object: GitObject | undefined): void;
  reject(error: Error): void;
}

/** One long-lived `git cat-file --batch`. Names go through its input, so none can be taken for an option. */
export class CatFile {
  private child?: ChildProcessWithoutNullStreams;
  private waiting: Request[] = [];
  private answered = 0;
  private unsent = "";
  private header = "";
  private body?: GitObject & { filled: number };

  constructor(private readonly start: () => ChildProcessWithoutNullStreams) {}

  request(name: string, limit: number = LIMITS.textBytes): Promise<GitObject | undefined> {
    return new Promise((resolve, reject) => this.send({ name, limit, resolve, reject }));
  }

  /** Resolves once git has let go of the repository's files. */
  async close(): Promise<void> {
    const { child } = this;
    if (!child) return;
    this.flush();
    await new Promise((resolve) => {
      child.once("close", resolve);
      child.stdin.end();
    });
  }

  private send(request: Request): void {
    this.child ??= this.launch();
    this.waiting.push(request);
    if (this.unsent === "") process.nextTick(() => this.flush());
    this.unsent += `${request.name}\n`;
  }

  /** All that is asked in one turn of the event loop goes in one write. */
  private flush(): void {
    if (this.unsent) this.child?.stdin.write(this.unsent);
    this.unsent = "";
  }

  private launch(): ChildProcessWithoutNullStreams {
    const child = this.start();
    let complaint = "";
    child.stdin.on("error", () => {});
    child.stderr
      .setEncoding("utf8")
      .on("data", (text: string) => (complaint = (complaint + text).slice(-2000)));
    child.stdout.on("data", (chunk: Buffer) => this.receive(child, chunk));
    child.on("error", (error) => this.abandon(child, error));
    child.on("close", () => this.abandon(child, new GitStopped(complaint.trim())));
    return child;
  }

  /** Fails the current request, and sends the waiting ones to a new process. */
  private abandon(child: ChildProcessWithoutNullStreams, error: Error): void {
    if (child !== this.child) return;
    const [current, ...rest] = this.waiting.slice(this.answered);
    Object.assign(this, {
      child: undefined,
      waiting: [],
      answered: 0,
      unsent: "",
      header: "",
      body: undefined,
    });
    child.stdout.destroy();
    child.stdin.destroy();
    child.kill();
    current?.reject(error);
    // If git died reading an object, fail the rest too, rather than start a process for each.
    const hopeless = error instanceof GitStopped && /^[0-9a-f]{40}/.test(current?.name ?? "");
    for (const request of rest) {
      if (hopeless) request.reject(error);
      else this.send(request);
    }
  }

  private answer(object: GitObject | undefined): void {
    this.waiting[this.answered++]?.resolve(object);
    if (this.answered === this.waiting.length) Object.assign(this, { waiting: [], answered: 0 });
  }

  private receive(child: ChildProcessWithoutNullStreams, chunk: Buffer): void {
    for (let at = 0; at < chunk.length && child === this.child;) {
      const { body } = this;
      if (body) {
        const copied = chunk.copy(body.bytes, body.filled, at);
        body.filled += copied;
        at += copied;
        // A newline follows the content.
        if (at === chunk.length) return;
        at += 1;
        this.body = undefined;
        this.answer(body);
        continue;
      }
      const end = chunk.indexOf(0x0a, at);
      this.header += chunk.toString("latin1", at, end < 0 ? undefined : end);
      if (end < 0) return;
      at = end + 1;
      const [, id, type, size] = /^([0-9a-f]+) (\w+) (\d+)$/.exec(this.header) ?? [];
      this.header = "";
      const limit = this.waiting[this.answered]?.limit ?? 0;
      if (!id || !type) this.answer(undefined);
      else if (Number(size) > limit) this.abandon(child, tooLarge(Number(size), limit));
      else this.body = { id, type, bytes: Buffer.allocUnsafe(Number(size)), filled: 0 };
    }
  }
}
