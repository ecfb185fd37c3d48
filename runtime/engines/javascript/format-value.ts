const MOST_ITEMS = 100;
const DEEPEST = 4;

function listed(items: readonly unknown[], count: number, showItem: (item: never) => string): string {
  const shown = items.slice(0, MOST_ITEMS).map((item) => showItem(item as never));
  return [...shown, ...(count > MOST_ITEMS ? [`… ${count - MOST_ITEMS} more`] : [])].join(", ");
}

function showObject(value: object, within: readonly object[]): string {
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (within.includes(value)) return "[Circular]";
  if (within.length > DEEPEST) return "…";
  const inner = (item: unknown): string => show(item, [...within, value]);
  const name = value.constructor?.name ?? "Object";
  const braced = (body: string): string => `${name === "Object" ? "" : `${name} `}{${body && ` ${body} `}}`;
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    const items = value as unknown[];
    return `${name === "Array" ? "" : `${name} `}[${listed([...items.slice(0, MOST_ITEMS)], items.length, inner)}]`;
  }
  if (value instanceof Set) return braced(listed([...value], value.size, inner));
  if (value instanceof Map) {
    return braced(
      listed([...value], value.size, ([key, item]: unknown[]) => `${inner(key)} => ${inner(item)}`),
    );
  }
  const entries = Object.entries(value);
  const showKey = (key: string): string => (/^[\p{ID_Continue}$]+$/u.test(key) ? key : JSON.stringify(key));
  return braced(
    listed(entries, entries.length, ([key, item]: [string, unknown]) => `${showKey(key)}: ${inner(item)}`),
  );
}

/** A value as `console.log` prints it. */
export function show(value: unknown, within: readonly object[] = []): string {
  if (typeof value === "string") return within.length > 0 ? JSON.stringify(value) : value;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
  return typeof value === "object" && value ? showObject(value, within) : String(value);
}
