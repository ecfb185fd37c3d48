import { fault } from "../common/diagnostic.ts";
import { windowsProblem } from "./windows-names.ts";
import { nameProblem } from "../common/file-names.ts";

/** Git's own rules for a branch name, which must hold even where there is no git to ask. */
export function isBranchName(name: string): boolean {
  const forbidden = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|^-|\.$|^(HEAD|@)$/u;
  return (
    !forbidden.test(name) && name.split("/").every((part) => /^[^.]/.test(part) && !part.endsWith(".lock"))
  );
}

export function checkBranchName(name: string): void {
  if (isBranchName(name)) return;
  throw fault({
    code: "bad-branch-name",
    message: `${JSON.stringify(name)} cannot be the name of a branch`,
    hint: "use letters, digits, hyphens and slashes, starting with a letter",
  });
}

/** A name that is one folder or file on every system, and is not git's own under any spelling. */
export function isPlainName(name: string): boolean {
  const gitFolder = /^(\.git|git~1)[. ]*(:|$)/i.test(name.replace(/\p{Cf}/gu, ""));
  return !gitFolder && nameProblem(name) === undefined;
}

/** A path with "/" between its parts that cannot lead out of the folder it is joined to. */
export function isInnerPath(path: string): boolean {
  return path.split("/").every(isPlainName);
}

/** A new slug must also serve as a file name (`checks/SLUG.py`) and as a word in a shortcode. */
export function checkSlug(slug: string): void {
  const isWord = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]{0,99}$/u.test(slug);
  if (isWord && windowsProblem(slug)) {
    const message = `Windows allows no file or folder called ${slug}`;
    throw fault({ code: "bad-slug", message, hint: `choose a longer name, such as ${slug}-1` });
  }
  if (isWord) return;
  throw fault({
    code: "bad-slug",
    message: `${JSON.stringify(slug)} cannot be a slug`,
    hint: "use up to 100 letters, digits and hyphens, starting with a letter or digit, such as add-robot",
  });
}
