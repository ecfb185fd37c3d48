/** Renames the folder of the tutorial on `branch`, as an author would. */
export function renameFolder(repository, branch, from, to, files = {}) {
  repository.git("switch", "-q", branch);
  repository.git("mv", from, to);
  return repository.commit(`Rename to ${to}`, files);
}

/** A tutorial's text from its title and `{chapter: slug}`. A chapter without a slug has only words. */
export function textWith(title, chapters) {
  const parts = Object.entries(chapters).map(
    ([heading, slug]) => `## ${heading}\n\n${slug ? `{{< commit ${slug} >}}` : "Some words."}\n`,
  );
  return `# ${title}\n\nAn introduction.\n\n---\n\n${parts.join("\n")}`;
}
