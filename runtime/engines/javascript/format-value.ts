const MAX_ITEMS = 100;
const MAX_DEPTH = 4;

function listed(items: readonly unknown[], count: number, formatItem: (item: never) => string): string {
  const shown = items.slice(0, MAX_ITEMS).map((item) => formatItem(item as never));
  return [...shown, ...(count > MAX_ITEMS ? [`… ${count - MAX_ITEMS} more`] : [])].join(", ");
}

function formatObject(value: object, within: readonly object[]): string {
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (within.includes(value)) return "[Circular]";
  if (within.length > MAX_DEPTH) return "…";
  const inner = (item: unknown): string => formatValue(item, [...within, value]);
  const name = value.constructor?.name ?? "Object";
  const braced = (body: string): string => `${name === "Object" ? "" : `${name} `}{${body && ` ${body} `}}`;
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    const items = value as unknown[];
    return `${name === "Array" ? "" : `${name} `}[${listed([...items.slice(0, MAX_ITEMS)], items.length, inner)}]`;
  }
  if (value instanceof Set) return braced(listed([...value], value.size, inner));
  if (value instanceof Map) {
    return braced(
      listed([...value], value.size, ([key, item]: unknown[]) => `${inner(key)} => ${inner(item)}`),
    );
  }
  const entries = Object.entries(value);
  const formatKey = (key: string): string => (/^[\p{ID_Continue}$]+$/u.test(key) ? key : JSON.stringify(key));
  return braced(
    listed(entries, entries.length, ([key, item]: [string, unknown]) => `${formatKey(key)}: ${inner(item)}`),
  );
}

/** A value as `console.log` prints it. */
export function formatValue(value: unknown, within: readonly object[] = []): string {
  if (typeof value === "string") return within.length > 0 ? JSON.stringify(value) : value;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
  return typeof value === "object" && value ? formatObject(value, within) : String(value);
}
