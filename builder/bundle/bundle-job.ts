import { InputError, type Diagnostic } from "../diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import type { ReadOptions } from "../history/read-tutorial.ts";
import { bundleRevision } from "./bundle.ts";
import { packBundle, type PackedBundle } from "./packed-bundle.ts";

/** Both are plain data, which can pass between threads. */
export interface Job extends ReadOptions {
  readonly tip: string;
}
export type Outcome = { readonly bundle: PackedBundle } | { readonly faults: readonly Diagnostic[] };

export async function runJob(repository: Repository, job: Job): Promise<Outcome> {
  try {
    return { bundle: packBundle(await bundleRevision(repository, job.tip, job)) };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.diagnostics };
    throw error;
  }
}
