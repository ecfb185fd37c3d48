import { parentPort, workerData } from "node:worker_threads";
import { openRepository } from "../git/open.ts";
import { runJob, type Job } from "./bundle-job.ts";

const repository = await openRepository(workerData);
// A failure goes unhandled, which ends the thread and reaches the pool as its "error" event.
parentPort?.on("message", async (job: Job | null) => {
  if (job) return parentPort?.postMessage(await runJob(repository, job));
  await repository.close();
  parentPort?.close();
});
parentPort?.postMessage("ready");
