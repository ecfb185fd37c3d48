import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { fault } from "../../common/diagnostic.ts";
import type { Destination } from "./destination.ts";

const VERSION = 1;

/** The value of a JSON text, or `undefined` if the text is not JSON. */
export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A small JSON file inside the git folder, through which one command tells the next what it did. */
export class StateFile<T> {
  private readonly path: string;

  constructor(
    private readonly destination: Destination,
    name: string,
    private readonly schema: z.ZodType<T>,
  ) {
    this.path = join(destination.stateFolder, name);
  }

  read(): T | undefined {
    if (!existsSync(this.path)) return undefined;
    const json = jsonIn(readFileSync(this.path, "utf8"));
    const stored = z.object({ version: z.number(), content: z.unknown() }).safeParse(json);
    if (stored.success && stored.data.version > VERSION) {
      const message = "a newer version of Stepbook wrote this";
      throw fault({ code: "newer-format", file: this.path, message, hint: "update Stepbook" });
    }
    const content = this.schema.safeParse(stored.data?.content);
    if (content.success) return content.data;
    const hint = "delete it; your branches and files do not depend on it";
    throw fault({ code: "damaged-note", file: this.path, message: "this file is damaged", hint });
  }

  write(content: T): void {
    mkdirSync(this.destination.stateFolder, { recursive: true });
    const temporary = `${this.path}.${process.pid}`;
    writeFileSync(temporary, JSON.stringify({ version: VERSION, content }));
    renameSync(temporary, this.path);
  }

  remove(): void {
    rmSync(this.path, { force: true });
  }
}
