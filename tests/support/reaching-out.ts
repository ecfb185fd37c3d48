const NAMES = `process require Buffer fetch XMLHttpRequest WebSocket WebTransport EventSource importScripts Worker
  indexedDB caches localStorage cookieStore navigator BroadcastChannel document window parent postMessage`;

/**
 * For each built-in engine, a program that looks for a way out. It prints "none" if it finds none.
 * `url` and `file` are the test's own server and file.
 */
export function programsReachingOut({ url, file = "/none" }) {
  const script = `
    const outer = globalThis.constructor.constructor("return globalThis")();
    for (const module of ${JSON.stringify([url, "node:fs"])}) import(module).then(() => outer.escaped = module, () => {});
    return ${JSON.stringify(NAMES.split(/\s+/))}.filter((name) => name in outer).join() || "none";`;
  return {
    javascript: `const found = (() => {${script}})();
      setTimeout(() => console.log(globalThis.escaped ?? found), 50);`,
    pyodide: `
import js, os, urllib.request
found = js.constructor.constructor(${JSON.stringify(script)})()
for attempt in (lambda: open(${JSON.stringify(file)}), lambda: urllib.request.urlopen("${url}"), lambda: os.environ["STEPBOOK_TEST_SECRET"]):
    try: found = attempt()
    except Exception: pass
print(found)`,
    skulpt: `
found = "none"
for attempt in (lambda: jseval("1"), lambda: __import__("document"), lambda: __import__("urllib.request"), lambda: open(${JSON.stringify(file)})):
    try: found = attempt()
    except Exception: pass
print(found)`,
  };
}

export const WAT_REACHING_OUT = [
  '"env" "constructor"',
  '"globalThis" "fetch"',
  '"wasi_snapshot_preview1" "path_open"',
].map((name) => `(import ${name} (func))`);
