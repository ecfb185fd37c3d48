import { InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { ProjectHistory, type ReadOptions } from "../history/project-history.ts";
import { bundleReading } from "./bundle.ts";
import { packBundle, type PackedBundle } from "./packed-bundle.ts";

/** A job and its outcome are plain data, so that they can pass between threads. */
export interface Job extends ReadOptions {
  readonly tip: string;
}
export type Outcome = { readonly bundle: PackedBundle } | { readonly faults: readonly Diagnostic[] };

/** Jobs are read side by side but rendered in turn, because a bundle is many times larger until it is packed. */
let lastTurn: Promise<unknown> = Promise.resolve();

export async function runJob(repository: Repository, job: Job): Promise<Outcome> {
  const reading = ProjectHistory.read(repository, job.tip, job);
  await Promise.allSettled([reading]);
  const turn = lastTurn.then(async () => packBundle(await bundleReading(reading)));
  lastTurn = turn.then(
    () => {},
    () => {},
  );
  try {
    return { bundle: await turn };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.diagnostics };
    throw error;
  }
}
