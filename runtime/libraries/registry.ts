import { DRAWING_LIBRARY } from "./drawing-library.ts";
import type { PythonLibrary } from "../contracts/python-library.ts";

/** The libraries that every Python engine offers. */
export const LIBRARIES: readonly PythonLibrary[] = [DRAWING_LIBRARY];
