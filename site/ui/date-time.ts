/** A date and time in the language of the page. */
export function formatDateTime(time: number): string {
  const { lang } = document.documentElement;
  return new Date(time).toLocaleString(lang, { dateStyle: "medium", timeStyle: "short" });
}
