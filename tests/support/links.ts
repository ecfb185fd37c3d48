import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";

export function filesBelow(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** Each link, picture, script or folder that a built site's pages name but that is missing or outside its base. */
export function brokenLinks(folder, base) {
  const pages = filesBelow(folder).filter(
    (path) => path.endsWith(".html") && !/^(\.|tutorials\/|editions\/)/.test(path),
  );
  return pages.flatMap((page) => {
    const html = readFileSync(join(folder, page), "utf8");
    const named = [...html.matchAll(/ (href|src)="([^"]*)"|"\w+Url":"([^"]*)"/g)];
    return named.flatMap(([, attribute, written, lasting]) => {
      const url = new URL(
        written ?? lasting,
        `http://site${base}${page.split("/").map(encodeURIComponent).join("/")}`,
      );
      if (url.host !== "site")
        return attribute === "href" || url.protocol === "data:" ? [] : `${page}: ${url}`;
      const path = join(folder, decodeURIComponent(url.pathname.slice(base.length)));
      const isThere =
        existsSync(path) && (lasting || statSync(path).isFile() || existsSync(join(path, "index.html")));
      return url.pathname.startsWith(base) && isThere ? [] : `${page}: ${url.pathname}`;
    });
  });
}
