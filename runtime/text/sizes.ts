const DECIMAL_MEGABYTE = 1_000_000;
const BINARY_MEGABYTE = 1024 * 1024;

/** A limit is in decimal or binary megabytes. Sizes use the same unit, so that the limit is a round number. */
function megabyteOf(limit: number): number {
  return limit % BINARY_MEGABYTE === 0 ? BINARY_MEGABYTE : DECIMAL_MEGABYTE;
}

const toTenths = (value: number): number => Math.round(value * 10) / 10;
const inBytes = (bytes: number): string => `${bytes.toLocaleString("en")} bytes`;

/** The figure for a limit, for a translated message that supplies the unit. */
export function inMegabytes(limit: number): number {
  return toTenths(limit / megabyteOf(limit));
}

/** A limit with its unit, such as "50 MB". */
export function megabytes(limit: number): string {
  return inMegabytes(limit) > 0 ? `${inMegabytes(limit)} MB` : inBytes(limit);
}

/** Such as "1.5 MB, and the limit is 1 MB". Where rounding would hide the difference, both are given in bytes. */
export function sizeAndLimit(size: number, limit: number): string {
  const rounded = toTenths(size / megabyteOf(limit));
  if (inMegabytes(limit) === 0) return `${inBytes(size)}, and the limit is ${inBytes(limit)}`;
  return rounded > inMegabytes(limit)
    ? `${rounded} MB, and the limit is ${megabytes(limit)}`
    : `${inBytes(size)}, and the limit is ${inBytes(limit)} (${megabytes(limit)})`;
}
