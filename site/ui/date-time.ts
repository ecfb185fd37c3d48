/** A date and time in the language of the page. */
export function formatDateTime(time: number): string {
  const format = new Intl.DateTimeFormat(document.documentElement.lang, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return format.format(time);
}
