/** Signs commits for which nobody is named. Git allows an empty address. */
export const NOBODY = "Stepbook <>";

/** A commit header's value for `Name <address>` at an ISO date, keeping its time zone. */
export function signature(person: string, date: string): string {
  const zone = /([+-]\d\d):?(\d\d)$/.exec(date)?.slice(1).join("") ?? "+0000";
  return `${person} ${Math.floor(Date.parse(date) / 1000)} ${zone}`;
}
