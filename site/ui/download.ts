/** Saves a file to the learner's device, replacing characters that a file name cannot have. */
export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.download = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "_");
  link.href = URL.createObjectURL(content);
  link.click();
  // Safari reads the blob only after asking the learner.
  setTimeout(() => URL.revokeObjectURL(link.href), 5 * 60_000);
}
