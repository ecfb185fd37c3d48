import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Repository } from "../git/repository.ts";
import { distPath } from "../common/installation.ts";
import type { Job, Outcome } from "./bundle-job.ts";

const MOST_EXTRA_THREADS = 3;
/** Jobs under way on the main thread. One is rendered while git reads the others, in shared requests. */
const AT_ONCE = 4;

/**
 * A thread loads and warms up the parsers afresh, which pays only with several tutorials to do. With two cores it
 * takes many more, because for the first second V8's own compiler keeps the other core busy.
 */
function extraThreadsFor(jobs: number): number {
  const spareCores = availableParallelism() - 1;
  return Math.min(spareCores, MOST_EXTRA_THREADS, Math.floor(jobs / (spareCores > 1 ? 6 : 24)));
}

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

  async function onMainThread(): Promise<void> {
    const { runJob } = await import("./bundle-job.ts");
    await Promise.all(Array.from({ length: AT_ONCE }, () => work((job) => runJob(repository, job))));
  }

  async function onWorker(): Promise<void> {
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

  const threads = Array.from({ length: repository.builtIn ? 0 : extraThreadsFor(jobs.length) }, onWorker);
  await Promise.all([...threads, onMainThread()]).finally(() => queue.splice(0));
}
