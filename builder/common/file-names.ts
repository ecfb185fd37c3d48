/** Why a file's or folder's name could lead out of its folder on some system, if it could. */
export function nameProblem(name: string): string | undefined {
  if (/^[. ]*$/.test(name)) return "is empty or only dots";
  if (/^\.git$/i.test(name)) return "is git's own";
  if (/\p{Cc}/u.test(name)) return "holds a control character";
  const [separator] = /[/\\:]/.exec(name) ?? [];
  if (separator) return `holds "${separator}", which separates the parts of a path`;
  if (Buffer.byteLength(name) > 255) return "is longer than 255 bytes";
  return undefined;
}
