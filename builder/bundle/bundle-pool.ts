import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Repository } from "../git/repository.ts";
import { distPath } from "../installation.ts";
import type { Job, Outcome } from "./bundle-job.ts";

/** A thread loads and warms up the parsers afresh, which pays only with a few tutorials to do. */
const JOBS_FOR_A_THREAD = 4;
const MOST_THREADS = 4;

/** Bundles each job on this thread or another, and hands over each outcome as it comes. */
export async function runJobs<J extends { readonly job: Job }>(
  repository: Repository,
  jobs: readonly J[],
  onOutcome: (done: J, outcome: Outcome) => Promise<void>,
): Promise<void> {
  const queue = [...jobs];
  async function work(run: (job: Job) => Promise<Outcome>): Promise<void> {
    for (let next = queue.shift(); next; next = queue.shift()) await onOutcome(next, await run(next.job));
  }

  async function here(): Promise<void> {
    const { runJob } = await import("./bundle-job.ts");
    // Two at a time, so that one is rendered while git reads the other.
    await Promise.all([1, 2].map(() => work((job) => runJob(repository, job))));
  }

  async function elsewhere(): Promise<void> {
    const worker = new Worker(distPath("bundle.worker.js"), {
      workerData: repository.workTree ?? repository.gitDir,
      execArgv: [],
    });
    try {
      await once(worker, "message");
      await work(async (job) => {
        worker.postMessage(job);
        return (await once(worker, "message"))[0];
      });
    } finally {
      worker.postMessage(null);
    }
  }

  const threads = Math.min(availableParallelism(), MOST_THREADS, Math.floor(jobs.length / JOBS_FOR_A_THREAD));
  await Promise.all([...Array.from({ length: Math.max(0, threads - 1) }, elsewhere), here()]).finally(() =>
    queue.splice(0),
  );
}
