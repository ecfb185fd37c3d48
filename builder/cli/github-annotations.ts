import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";

const escape = (text: string, special: RegExp): string =>
  text.replace(special, (char) => encodeURIComponent(char));

/** A diagnostic as a GitHub Actions workflow command, which shows it on the run and beside the file. */
export function annotationOf({ severity, code, file, line, message, hint }: Diagnostic): string {
  const properties = Object.entries({ file, line, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
  const text = escape(hint ? `${message}\nhint: ${hint}` : message, /[%\r\n]/g);
  return `::${severity === "note" ? "notice" : severity} ${properties.join(",")}::${text}`;
}
