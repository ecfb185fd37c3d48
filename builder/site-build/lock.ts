import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { utimes } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { digestOf } from "./site-files.ts";

const HEARTBEAT_MS = 2_000;
/** A claim untouched for this long is abandoned. A process id proves nothing on another machine, or once reused. */
const STALE_MS = 60_000;

const HOST = digestOf([hostname()]);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isAbandoned(folder: string, claim: string): boolean {
  const [, host, pid] = claim.split(".");
  if (host === HOST && !isRunning(Number(pid))) return true;
  const touched = statSync(join(folder, claim), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - touched > STALE_MS;
}

/**
 * Runs `work` while no other build does in this folder. Each build leaves a claim of its own and goes on
 * only if it then sees no other, so a killed build's claim can be cleared without a race.
 */
export async function withLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const own = `lock.${HOST}.${process.pid}.${randomUUID()}`;
  const withdraw = (claim: string): void => rmSync(join(folder, claim), { force: true });
  mkdirSync(folder, { recursive: true });
  for (;;) {
    writeFileSync(join(folder, own), "");
    const others = readdirSync(folder).filter((name) => name.startsWith("lock.") && name !== own);
    const abandoned = others.filter((claim) => isAbandoned(folder, claim));
    abandoned.forEach(withdraw);
    if (abandoned.length === others.length) break;
    withdraw(own);
    await sleep(20 + Math.random() * 100);
  }
  const touch = (): Promise<void> => utimes(join(folder, own), new Date(), new Date()).catch(() => {});
  const heartbeat = setInterval(touch, HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    withdraw(own);
  }
}
