/** What `access` gives, or `undefined` if the browser refuses it or the data is damaged. */
function attempt<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}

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
    const { version, ...record } =
      attempt(() => JSON.parse(localStorage.getItem(this.prefix + name) ?? "")) ?? {};
    return version === this.version ? record : undefined;
  }

  all(): Map<string, T> {
    const records = new Map<string, T>();
    for (const key of attempt(() => Object.keys(localStorage)) ?? []) {
      const name = key.slice(this.prefix.length);
      const record = key.startsWith(this.prefix) && this.get(name);
      if (record) records.set(name, record);
    }
    return records;
  }

  /** Whether it was stored. */
  set(name: string, record: T): boolean {
    const text = JSON.stringify({ version: this.version, ...record });
    return attempt(() => (localStorage.setItem(this.prefix + name, text), true)) ?? false;
  }

  remove(name: string): void {
    attempt(() => localStorage.removeItem(this.prefix + name));
  }
}
