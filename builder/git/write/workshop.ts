import { withRepository } from "../open.ts";
import type { Repository } from "../repository.ts";
import { finishInterruptedMove } from "./branches.ts";
import { destinationAt, type Destination } from "./destination.ts";

/** A repository that is open for both reading and writing. */
export interface Workshop extends Destination {
  readonly repository: Repository;
}

export function withWorkshop<T>(
  path: string | undefined,
  work: (workshop: Workshop) => Promise<T>,
): Promise<T> {
  return withRepository(path, async (repository) => {
    const workshop = { ...destinationAt(repository), repository };
    await finishInterruptedMove(workshop);
    return work(workshop);
  });
}
