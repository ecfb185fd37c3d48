export function tutorialTag(title: string): string {
  return `Tutorial "${title}"`;
}
