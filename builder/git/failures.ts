import { fault, type InputError } from "../common/diagnostic.ts";
import { shellWord } from "../common/shell-word.ts";

export const UPDATE_GIT = "install a newer git from https://git-scm.com/downloads, then open a new terminal";

/** Git quotes a path as a Unix shell would, which Windows' shells do not understand. */
function unquoted(word: string): string {
  return word.replace(/'([^']*)'|\\(['!])/g, "$1$2");
}

/** The diagnostic for git's refusal to open a sound repository, if that is what it printed. */
export function refusalToOpen(stderr: string): InputError | undefined {
  // The wording differs between versions and languages, but the command that git suggests does not.
  const suggested = /^\s*git config --global --add safe\.directory (.+?)\r?$/m.exec(stderr)?.[1];
  if (suggested) {
    const path = suggested.startsWith("'") ? unquoted(suggested) : suggested;
    return fault({
      code: "unsafe-repository",
      message: `git will not open ${path}, because the folder belongs to another user`,
      hint: `if you trust what is in it, run \`git config --global --add safe.directory ${shellWord(path)}\``,
    });
  }
  if (stderr.includes("safe.bareRepository")) {
    return fault({
      code: "unsafe-repository",
      message: "git is set not to open bare repositories (safe.bareRepository)",
      hint: "run this in a clone that has a working directory",
    });
  }
  const extension = /unknown repository extensions? found:\s*(\S+)/.exec(stderr)?.[1];
  if (!extension) return undefined;
  return fault({
    code: "git-too-old",
    message: `the repository was made by a newer git: this one does not know its extension "${extension}"`,
    hint: UPDATE_GIT,
  });
}
