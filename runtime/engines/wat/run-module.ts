import { nearest } from "../../text/nearest.ts";
import { WasmFault } from "./assembler.ts";
import { functionLines } from "./function-lines.ts";

export interface Terminal {
  write(text: string): void;
  readLine(): string | null;
  random(): number;
}

type Exported = (...args: unknown[]) => unknown;

/** The functions that a module may import from "env". */
function environment(terminal: Terminal, memory: () => WebAssembly.Memory): Record<string, Exported> {
  let unread: number[] = [];
  const textAt = (start: number, length: number): string =>
    new TextDecoder().decode(new Uint8Array(memory().buffer, start, length));
  return {
    print: (...numbers) => terminal.write(`${numbers.join(" ")}\n`),
    print_char: (code) => terminal.write(String.fromCodePoint(Number(code))),
    print_text: (start, length) => terminal.write(textAt(Number(start), Number(length))),
    read() {
      const line = terminal.readLine();
      if (line === null) throw new WasmFault("InputError", "There is no more input to read.");
      if (!line.trim() || isNaN(Number(line)))
        throw new WasmFault("InputError", `"${line}" is not a number.`);
      return Number(line);
    },
    read_char() {
      if (unread.length === 0) {
        const line = terminal.readLine();
        unread = line === null ? [-1] : [...`${line}\n`].map((char) => char.codePointAt(0) ?? 0).reverse();
      }
      return unread.pop();
    },
    random: () => terminal.random(),
  };
}

function checkImports(module: WebAssembly.Module, offered: readonly string[]): void {
  for (const { module: from, name, kind } of WebAssembly.Module.imports(module)) {
    if (from === "env" && kind === "function" && offered.includes(name)) continue;
    const meant = nearest(name, offered);
    const hint = meant ? `Did you mean "env" "${meant}"?` : `"env" has the functions ${offered.join(", ")}.`;
    throw new WasmFault("LinkError", `There is no ${kind} "${from}" "${name}" to import. ${hint}`);
  }
}

/** A trap's stack names the function that was running, but nothing finer that maps back to the text. */
function trapOf(error: Error, text: string): WasmFault {
  const index = /wasm-function\[(\d+)\]/.exec(`${error.stack}`)?.[1];
  const line = functionLines(text)[Number(index)];
  // Safari would go on to quote the JavaScript that called the module.
  return new WasmFault(error.name, error.message.replace(/ \(evaluating .*/, ""), line ? { line } : {});
}

/** Starts a module, and calls the export `name` if it has one. Throws a `WasmFault` for what the module did wrong. */
export function runModule(
  { binary, text }: { binary: Uint8Array; text: string },
  terminal: Terminal,
  name: string,
  args: readonly unknown[] = [],
): { readonly result: unknown } | undefined {
  let exports: WebAssembly.Exports = {};
  const env = environment(terminal, () => {
    const memory = Object.values(exports).find((each) => each instanceof WebAssembly.Memory);
    if (memory) return memory;
    throw new WasmFault("LinkError", 'print_text needs an exported memory: (memory (export "memory") 1).');
  });
  try {
    const module = new WebAssembly.Module(binary as BufferSource);
    checkImports(module, Object.keys(env));
    ({ exports } = new WebAssembly.Instance(module, { env }));
    const entry = exports[name];
    return typeof entry === "function" ? { result: entry(...args) } : undefined;
  } catch (thrown) {
    throw thrown instanceof Error && !(thrown instanceof WasmFault) ? trapOf(thrown, text) : thrown;
  }
}
