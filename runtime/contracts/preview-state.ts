import type { Diagnostic } from "./diagnostic.ts";
import type { PageData } from "./page-data.ts";

/** What `stepbook dev` sends each tab, as JSON over a WebSocket, when it connects and after each change. */
export interface PreviewState extends Pick<
  PageData,
  "appUrl" | "tutorialsUrl" | "enginesUrl" | "editionUrl"
> {
  readonly diagnostics: readonly Diagnostic[];
  /** The name of each tutorial, and the number of its last chapter. */
  readonly lastChapters: readonly (readonly [string, number])[];
  /** The tutorial in the working directory. */
  readonly working?: {
    readonly name: string;
    readonly workInProgress?: number;
    /** The lines of its code that differ from the last commit, each after its "+" or "-". */
    readonly uncommitted: readonly string[];
  };
}
