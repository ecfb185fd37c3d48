import type { Exit } from "../../contracts/engine-protocol.ts";

export function failure(type: string, message: string): Exit & { status: "error" } {
  return { type: "exit", status: "error", error: { type, message } };
}
