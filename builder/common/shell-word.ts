/**
 * A path or a name as one word of a command that we suggest. Double quotes mean the same to the shells of Windows
 * and Unix; single quotes are for characters that a shell expands inside double ones.
 */
export function shellWord(text: string): string {
  if (/^[\p{L}\d_./\\:-]+$/u.test(text)) return text;
  return /["$`!%]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
