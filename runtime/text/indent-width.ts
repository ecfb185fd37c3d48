/** How many columns a line is indented by, with a tab stop every four. */
export function indentWidth(line: string): number {
  let width = 0;
  for (const character of line) {
    if (character === " ") width++;
    else if (character === "\t") width += 4 - (width % 4);
    else return width;
  }
  return 0;
}
