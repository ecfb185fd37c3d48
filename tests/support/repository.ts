import { execFileSync } from "node:child_process";
import { GIT_IDENTITY } from "./cli.ts";
import { scratchFolder, writeFiles } from "./scratch.ts";

const DATE = "2026-01-01T12:00:00Z";

/** A real, empty repository on the branch `main`. */
export function scratchRepository(path = scratchFolder(), initFlags = []) {
  const env = { ...process.env, ...GIT_IDENTITY, GIT_AUTHOR_DATE: DATE, GIT_COMMITTER_DATE: DATE };
  const git = (...args) =>
    execFileSync("git", args, { cwd: path, env, encoding: "utf8", stdio: "pipe" }).trimEnd();
  git("init", "-q", "-b", "main", ...initFlags);

  /** Commits `{path: content}` and gives the commit's id. */
  function commit(message, files = {}) {
    writeFiles(path, files);
    git("add", "-A");
    git("commit", "-q", "--allow-empty", "--no-gpg-sign", "-m", message);
    return git("rev-parse", "HEAD");
  }

  /**
   * Writes a tutorial on a new branch of its name, and gives its tip. `steps` is `{slug: code}`. Without
   * `text`, each step gets a chapter. `files` are within the tutorial's folder and come with a credit.
   */
  function tutorial(name, { base = "", steps = {}, text = undefined, files = {}, codeFile = "code.py" }) {
    const inFolder = (entries) =>
      Object.fromEntries(Object.entries(entries).map(([k, v]) => [`${name}/${k}`, v]));
    git("switch", "-q", "--orphan", name);
    commit("{base} Start", inFolder({ [codeFile]: base }));
    for (const [slug, code] of Object.entries(steps))
      commit(`{#${slug}} Step`, inFolder({ [codeFile]: code }));
    const chapters = Object.keys(steps).map((slug) => `## Chapter ${slug}\n\n{{< commit ${slug} >}}\n`);
    return commit(
      "Add the text\n\nMade for this test.",
      inFolder({
        "tutorial.md": text ?? `# ${name}\n\nAn introduction.\n\n---\n\n${chapters.join("\n")}`,
        "summary.md": `# ${name}\n\nA summary.\n`,
        ...files,
      }),
    );
  }

  return { path, git, commit, tutorial };
}
