import type { FileSystem } from "./emscripten.ts";

export const PROJECT = "/project";
export const PACKAGES = "/packages";
/** The folders that a run may fill. */
const FOLDERS = [PROJECT, PACKAGES, "/tmp"];

/** Lists each folder before its contents. */
function pathsBelow(fs: FileSystem, folder: string): string[] {
  return fs
    .readdir(folder)
    .filter((name) => name !== "." && name !== "..")
    .map((name) => `${folder}/${name}`)
    .flatMap((path) => (fs.isDir(fs.lstat(path).mode) ? [path, ...pathsBelow(fs, path)] : [path]));
}

function allPaths(fs: FileSystem): string[] {
  FOLDERS.forEach((folder) => fs.mkdirTree(folder));
  return FOLDERS.flatMap((folder) => pathsBelow(fs, folder));
}

export function writeFile(fs: FileSystem, path: string, content: Uint8Array | string): void {
  fs.mkdirTree(path.slice(0, path.lastIndexOf("/")));
  fs.writeFile(path, content);
}

/** Saves the files, the open streams and the current folder. Returns a function that restores them. */
export function saveFileSystem(fs: FileSystem): () => void {
  /** Each file's content by its path, and `null` for each folder. */
  const tree = new Map<string, Uint8Array | null>();
  for (const path of allPaths(fs)) {
    const { mode } = fs.lstat(path);
    if (fs.isDir(mode) || fs.isFile(mode)) tree.set(path, fs.isDir(mode) ? null : fs.readFile(path));
  }
  const open = fs.streams.flatMap((stream) =>
    stream ? [{ stream, fd: stream.fd, position: stream.position }] : [],
  );
  const folder = fs.cwd();

  return () => {
    fs.ignorePermissions = true;
    fs.chdir("/");
    for (const stream of fs.streams)
      if (stream && !open.some((saved) => saved.stream === stream)) fs.close(stream);
    for (const path of allPaths(fs).reverse()) {
      const isFolder = fs.isDir(fs.lstat(path).mode);
      if (tree.has(path) && isFolder === (tree.get(path) === null)) continue;
      if (isFolder) fs.rmdir(path);
      else fs.unlink(path);
    }
    for (const [path, content] of tree) {
      if (content) fs.writeFile(path, content);
      else fs.mkdirTree(path);
    }
    for (const { stream, fd, position } of open) fs.streams[fd] = Object.assign(stream, { fd, position });
    fs.chdir(folder);
    fs.ignorePermissions = false;
  };
}
