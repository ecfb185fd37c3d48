import wasm

START = """
(import "env" "print" (func $print (param i32)))
"""


def function(heading, instructions):
    body = "\n  ".join(instructions)
    return f"(func {heading}\n  {body}\n)\n"


def words_of(source):
    return source.lower().split()


PROGRAM = "2 3 + ."

print(words_of(PROGRAM))
