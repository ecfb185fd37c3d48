// The running Stepbook as an npm tarball. A repository that holds one publishes with exactly what its author
// installed, even if that came from a folder or a private URL that CI cannot reach.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { distPath } from "../../common/installation.ts";

export const COPY_PATH = ".github/stepbook/stepbook.tgz";
/** Holds the copy's `installed()`, so that it can be compared without unpacking. */
export const COPY_VERSION_PATH = ".github/stepbook/version.json";
/** Without the "./", npm would take the path for a repository on GitHub. */
export const COPY_SPEC = `./${COPY_PATH}`;

const BLOCK = 512;

/** A ustar header with no owner and no date, so that the same files give the same archive. */
function tarHeader(path: string, size: number): Buffer {
  const header = Buffer.alloc(BLOCK);
  const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, "0");
  const slash = path.lastIndexOf("/");
  header.write(path.slice(slash + 1), 0, 100);
  header.write(octal(path.startsWith("package/bin/") ? 0o755 : 0o644, 7), 100);
  header.write(`${octal(0, 7)}\0${octal(0, 7)}\0${octal(size, 11)}\0${octal(0, 11)}`, 108);
  header.write(`${" ".repeat(8)}0`, 148);
  header.write("ustar\x0000", 257);
  header.write(path.slice(0, slash), 345, 155);
  const checksum = header.reduce((sum, byte) => sum + byte, 0);
  header.write(`${octal(checksum, 6)}\0`, 148);
  return header;
}

function tar(files: ReadonlyMap<string, Uint8Array>): Buffer {
  const entries = [...files].flatMap(([path, bytes]) => [
    tarHeader(`package/${path}`, bytes.length),
    bytes,
    Buffer.alloc((BLOCK - (bytes.length % BLOCK)) % BLOCK),
  ]);
  return Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]);
}

function installedVersion(manifestPath: string, name: string): string | undefined {
  const folders = createRequire(manifestPath).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name, "package.json")).find((path) => existsSync(path));
  return found && JSON.parse(readFileSync(found, "utf8")).version;
}

/** The copy is already built, so it has no scripts. Its dependencies are the versions installed here. */
function manifestOfCopy(path: string): string {
  const manifest = JSON.parse(readFileSync(path, "utf8"));
  const { dependencies } = manifest;
  for (const name in dependencies) dependencies[name] = installedVersion(path, name) ?? dependencies[name];
  return `${JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, null, 2)}\n`;
}

export function packedCopy(): Uint8Array {
  const root = distPath("..");
  const paths = ["bin", "dist", "locales"]
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .filter((path) => !path.endsWith(".ts"))
    .sort();
  const files = new Map<string, Uint8Array>([
    ["package.json", Buffer.from(manifestOfCopy(join(root, "package.json")))],
    ...["LICENSE", ...paths].map((path) => [path, readFileSync(join(root, path))] as const),
  ]);
  return gzipSync(tar(files));
}
