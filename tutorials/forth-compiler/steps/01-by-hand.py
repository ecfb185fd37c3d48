import wasm

START = """
(import "env" "print" (func $print (param i32)))
"""


def function(heading, instructions):
    body = "\n  ".join(instructions)
    return f"(func {heading}\n  {body}\n)\n"


main = ["i32.const 6", "i32.const 7", "i32.mul", "call $print"]
wasm.run(START + function('(export "main")', main))
