import { minifySync } from "oxc-minify";

/** Smaller than esbuild's own result by a few per cent, which the workspace's budget needs. */
export function minified(script, { module = false } = {}) {
  const { code, errors } = minifySync("script.js", script, { module, compress: { target: "es2022" } });
  if (errors.length > 0) throw new Error(errors[0].message);
  return code;
}
