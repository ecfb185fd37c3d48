/**
 * A path or a name as one word of a command that we suggest. Double quotes mean the same to the shells of Windows
 * and Unix; the rest is for a name made to trick one.
 */
export function shellWord(text: string): string {
  if (/^[\p{L}\d_./\\:-]+$/u.test(text)) return text;
  return /["$`!%]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
