/** Adds `room` fillers as a format's `<`, `>` or `^` places them. */
export function padded(text: string, room: number, side: string, filler = " "): string {
  const before = side === ">" ? room : side === "^" ? Math.floor(room / 2) : 0;
  return filler.repeat(before) + text + filler.repeat(room - before);
}
