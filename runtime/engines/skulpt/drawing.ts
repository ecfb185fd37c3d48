// The entry of drawing.js. It is a script of its own so that a page whose program does not draw need not fetch it.
export { PythonError } from "../../libraries/common/python-error.ts";
export { LIBRARY_MODULES } from "../../libraries/modules.ts";
export { LIBRARIES } from "../../libraries/registry.ts";
