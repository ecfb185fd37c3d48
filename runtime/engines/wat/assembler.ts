import type createWabt from "wabt";

/** A fault in WebAssembly text, or a trap while it ran. */
export class WasmFault extends Error {
  constructor(
    readonly type: string,
    message: string,
    readonly place: { readonly line?: number; readonly column?: number } = {},
  ) {
    super(message);
  }
}

export interface Assembler {
  /** Throws a `WasmFault`. */
  assemble(text: string): Uint8Array;
  disassemble(binary: Uint8Array): string;
}

const FEATURES = { tail_call: true, extended_const: true };

/** Throws the first of wabt's errors, which look like `code.wat:3:5: error: …`, as a fault of this type. */
function attempt<T>(type: string, act: () => T): T {
  try {
    return act();
  } catch (thrown) {
    const text = thrown instanceof Error ? thrown.message : String(thrown);
    const [, line, column, message] = /^code\.wat:(\d+):(\d+): error: (.*)$/m.exec(text) ?? [];
    if (!message) throw new WasmFault(type, text.replace(/^\w+ failed:\s*/, "").trim());
    throw new WasmFault(type, message, { line: Number(line), column: Number(column) });
  }
}

/** `script` is the wabt package's own, which the engine is given as a file. */
export async function loadAssembler(script: Uint8Array | undefined): Promise<Assembler> {
  const create: typeof createWabt = new Function(`${new TextDecoder().decode(script)}\nreturn WabtModule`)();
  const wabt = await create();
  return {
    assemble(text) {
      // Given a string, wabt keeps only the low byte of each character. It also refuses an empty file.
      const bytes = new TextEncoder().encode(text.trim() ? text : "(module)");
      const module = attempt("SyntaxError", () => wabt.parseWat("code.wat", bytes, FEATURES));
      try {
        attempt("ValidationError", () => (module.validate as (features: object) => void)(FEATURES));
        return module.toBinary({ write_debug_names: true }).buffer;
      } finally {
        module.destroy();
      }
    },
    disassemble(binary) {
      const options = { ...FEATURES, readDebugNames: true };
      const module = attempt("ValidationError", () => wabt.readWasm(binary, options));
      try {
        module.applyNames();
        return module.toText({});
      } finally {
        module.destroy();
      }
    },
  };
}
