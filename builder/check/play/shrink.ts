/** Drops as many items as it can while `stillFails` holds, first in large runs and then singly. */
export async function shrink<T>(
  items: readonly T[],
  stillFails: (fewer: readonly T[]) => Promise<boolean>,
  mostAttempts: number,
): Promise<readonly T[]> {
  let kept = items;
  let attempts = 0;
  for (let run = kept.length; run >= 1; run = run === 1 ? 0 : Math.ceil(run / 2)) {
    for (let end = kept.length; end > 0 && attempts < mostAttempts; end -= run) {
      const fewer = [...kept.slice(0, Math.max(0, end - run)), ...kept.slice(end)];
      attempts++;
      if (await stillFails(fewer)) kept = fewer;
    }
  }
  return kept;
}
