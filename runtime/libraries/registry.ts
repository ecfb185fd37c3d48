import { DRAWING_LIBRARY } from "./drawing-library.ts";
import type { PythonLibrary } from "../contracts/python-library.ts";

/** The services that every Python engine offers through `_host`. The Python sources are listed in modules.ts. */
export const LIBRARIES: readonly PythonLibrary[] = [DRAWING_LIBRARY];
