/**
 * One kind of record in `localStorage`. Keys start with the site's base, so that sites which share an origin
 * keep apart. Browsers may refuse any access, even to the property itself, so nothing here throws.
 */
export class LocalRecords<T extends object> {
  private readonly prefix: string;

  constructor(
    base: string,
    kind: string,
    private readonly version: number,
  ) {
    this.prefix = `stepbook:${base}:${kind}:`;
  }

  /** A record that is damaged, or of another version, reads as absent. */
  get(name: string): T | undefined {
    try {
      const { version, ...record } = JSON.parse(localStorage.getItem(this.prefix + name) ?? "");
      return version === this.version ? record : undefined;
    } catch {
      return undefined;
    }
  }

  all(): Map<string, T> {
    const records = new Map<string, T>();
    try {
      for (const key of Object.keys(localStorage).filter((key) => key.startsWith(this.prefix))) {
        const name = key.slice(this.prefix.length);
        const record = this.get(name);
        if (record) records.set(name, record);
      }
    } catch {
      // Storage is blocked, so there are none.
    }
    return records;
  }

  /** Whether it was stored. */
  set(name: string, record: T): boolean {
    try {
      localStorage.setItem(this.prefix + name, JSON.stringify({ version: this.version, ...record }));
      return true;
    } catch {
      return false;
    }
  }

  remove(name: string): void {
    try {
      localStorage.removeItem(this.prefix + name);
    } catch {
      // Storage is blocked, so it was never there.
    }
  }
}
