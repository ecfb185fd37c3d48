import { locateRepository } from "./locate.ts";
import { programReader } from "./program-reader.ts";
import { repositoryOver, type Repository } from "./repository.ts";

/**
 * Opens the repository at or around `path` (default: `GIT_DIR`, then the current directory) with the git
 * program, or with the built-in reader where there is none or `STEPBOOK_GIT=builtin`. Close it when done.
 */
export async function openRepository(path?: string): Promise<Repository> {
  const location = locateRepository(path);
  const program =
    process.env.STEPBOOK_GIT?.toLowerCase() === "builtin" ? undefined : await programReader(location);
  return repositoryOver(program ?? (await import("./builtin-reader.ts")).builtinReader(location), location);
}

export async function withRepository<T>(
  path: string | undefined,
  work: (repository: Repository) => Promise<T>,
): Promise<T> {
  const repository = await openRepository(path);
  try {
    return await work(repository);
  } finally {
    await repository.close();
  }
}
