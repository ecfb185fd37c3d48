"""Assemble and run WebAssembly. A module can import the same functions from "env" as on the wat engine."""

import _host

__all__ = ["WasmError", "assemble", "disassemble", "run"]


class WasmError(Exception):
    """The WebAssembly is not valid, or it went wrong while it ran."""


def _value_of(outcome, source):
    if "fault" not in outcome:
        return outcome["value"]
    message, line = outcome["fault"], outcome["line"]
    if line:
        text = "".join(source.split("\n")[line - 1 : line]).strip()
        message += f" (line {line} of the WebAssembly: {text})"
    raise WasmError(message)


def _number(text):
    return int(text) if text.lstrip("-").isdigit() else float(text)


def assemble(text):
    """Turn WebAssembly text into the bytes of a .wasm file."""
    if not isinstance(text, str):
        raise TypeError(f"assemble() needs text, not {type(text).__name__}")
    return bytes(_value_of(_host.wasm_assemble(text), text))


def disassemble(binary):
    """Turn the bytes of a .wasm file into WebAssembly text."""
    return _value_of(_host.wasm_disassemble(list(memoryview(binary))), binary)


def run(module, function="main", *arguments):
    """Start a module, given as text or as bytes, call one of its exports, and return the result."""
    if not isinstance(module, (str, bytes, bytearray)):
        raise TypeError(f"run() needs WebAssembly as text or bytes, not {type(module).__name__}")
    source = module if isinstance(module, str) else list(module)
    # JavaScript turns text into whichever kind of number the function takes, 64-bit ones included.
    outcome = _host.wasm_run(source, function, [str(argument + 0) for argument in arguments])
    print(outcome["output"], end="")
    results = tuple(map(_number, _value_of(outcome, module)))
    return results[0] if len(results) == 1 else results or None
