/** A part of a URL as it was before percent-encoding. One with a stray "%" was never encoded, and stays as it is. */
export function decodeUrlPart(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A path with "/" between its names, as it is written in a URL. */
export function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** Whether a link or picture has a scheme or a host of its own. */
export function leadsElsewhere(url: string): boolean {
  return /^\s*([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(url);
}
