import type { Plain, Service } from "../../contracts/python-library.ts";
import { WasmFault, type Assembler } from "../wat/assembler.ts";
import { runModule } from "../wat/run-module.ts";

/** A module's output reaches Python only when the module ends, so one that prints for ever is cut off. */
const MAX_OUTPUT = 1_000_000;

/** Services for python/wasm.py. Each answers `{value}` or `{fault, line}`; bytes travel as lists. */
export function wasmServices(assembler: Assembler): Record<string, Service> {
  function outcome(act: () => Plain): { [key: string]: Plain } {
    try {
      return { value: act() };
    } catch (thrown) {
      if (thrown instanceof WasmFault) return { fault: thrown.message, line: thrown.place.line ?? null };
      throw thrown;
    }
  }

  function run(source: string | number[], name: string, args: number[]): Plain {
    let output = "";
    const terminal = {
      random: Math.random,
      readLine: () => null,
      write(text: string): void {
        output += text;
        if (output.length > MAX_OUTPUT) throw new WasmFault("OutputError", "the module printed too much");
      },
    };
    const result = outcome(() => {
      const text = typeof source === "string" ? source : "";
      const binary = typeof source === "string" ? assembler.assemble(source) : Uint8Array.from(source);
      const called = runModule({ binary, text }, terminal, name, args);
      if (!called) throw new WasmFault("LinkError", `the module exports no function called "${name}"`);
      // As text, so that a 64-bit result loses no digits.
      return [called.result ?? []].flat().map(String);
    });
    return { ...result, output };
  }

  return {
    wasm_assemble: (text: string) => outcome(() => [...assembler.assemble(text)]),
    wasm_disassemble: (bytes: number[]) => outcome(() => assembler.disassemble(Uint8Array.from(bytes))),
    wasm_run: run,
  };
}
