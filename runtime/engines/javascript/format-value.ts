const MAX_ITEMS = 100;
const MAX_DEPTH = 4;

function listed<Item>(items: readonly Item[], formatItem: (item: Item) => string): string {
  const shown = Array.from(items.slice(0, MAX_ITEMS), (item) => formatItem(item));
  const count = items.length;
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
    return `${name === "Array" ? "" : `${name} `}[${listed(value as unknown[], inner)}]`;
  }
  if (value instanceof Set) return braced(listed([...value], inner));
  if (value instanceof Map)
    return braced(listed([...value], ([key, item]) => `${inner(key)} => ${inner(item)}`));
  const formatKey = (key: string): string => (/^[\p{ID_Continue}$]+$/u.test(key) ? key : JSON.stringify(key));
  return braced(listed(Object.entries(value), ([key, item]) => `${formatKey(key)}: ${inner(item)}`));
}

/** A value as `console.log` prints it. */
export function formatValue(value: unknown, within: readonly object[] = []): string {
  if (typeof value === "string") return within.length > 0 ? JSON.stringify(value) : value;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
  return typeof value === "object" && value ? formatObject(value, within) : String(value);
}
