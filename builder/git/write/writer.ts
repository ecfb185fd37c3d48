import { withRepository } from "../open.ts";
import type { Repository } from "../repository.ts";
import { finishInterruptedMove } from "./branches.ts";
import { destinationAt, type Destination } from "./destination.ts";

/** A repository that is open for both reading and writing. */
export interface RepositoryWriter extends Destination {
  readonly repository: Repository;
}

export function withWriter<T>(
  path: string | undefined,
  work: (writer: RepositoryWriter) => Promise<T>,
): Promise<T> {
  return withRepository(path, async (repository) => {
    const writer = { ...destinationAt(repository), repository };
    await finishInterruptedMove(writer);
    return work(writer);
  });
}
