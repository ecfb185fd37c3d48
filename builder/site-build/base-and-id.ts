import { decodeUrlPart } from "../../runtime/text/url.ts";
import { fault } from "../common/diagnostic.ts";

/** The base path, percent-encoded and with a "/" at each end. */
export function parseBase(written: string): string {
  const names = written
    .replace(/^\/|\/$/g, "")
    .split("/")
    .map(decodeUrlPart);
  if (written === "" || written === "/") return "/";
  if (names.every((name) => /^[\p{L}\p{M}\p{N} _~@+=,.-]+$/u.test(name) && !/^\.+$/.test(name))) {
    return encodeURI(`/${names.join("/")}/`);
  }
  // Git Bash turns an argument that starts with "/" into a Windows path.
  const hint = /^[a-z]:[\\/]/i.test(written)
    ? 'leave out the first "/", which your shell took for a folder'
    : "give only the path that the site is served under, such as /beta/1234abcd/";
  throw fault({ code: "bad-base", message: `"${written}" cannot be a base`, hint });
}

/** An id must be a valid folder name on any file system and in any URL. */
export function parseDeploymentId(written: string): string {
  const plain = /^[a-z\d]([\w.-]{0,62}[\w-])?$/i.test(written);
  if (plain && !/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(written)) return written;
  throw fault({
    code: "bad-deployment-id",
    message: `"${written}" cannot be a deployment id`,
    hint: "use up to 64 letters, digits, dots and hyphens, such as 2026-09-01",
  });
}
