import io
from contextlib import redirect_stdout

import wasm
from exercise import *

program = run(input=[""])


def expect(source, numbers):
    printed = io.StringIO()
    try:
        with redirect_stdout(printed):
            wasm.run(program.compile_forth(source))
        outcome = "it printed " + (" ".join(printed.getvalue().split()) or "nothing")
    except Exception as error:
        outcome = f"it went wrong with {type(error).__name__}: {error}"
    assert outcome == "it printed " + numbers, f"“{source}” should print {numbers}, but {outcome}."


def arithmetic_in(source):
    text = wasm.disassemble(wasm.assemble(program.compile_forth(source)))
    return sum(text.count(instruction) for instruction in ("i32.add", "i32.sub", "i32.mul"))


for source, numbers in [("6 7 * .", "42"), ("3 10 - .", "-7"), ("-2 3 * .", "-6"), ("2 3 + 4 * .", "20"), ("2 3 4 * + .", "14")]:
    expect(source, numbers)
    assert arithmetic_in(source) == arithmetic_in("1 ."), f"“{source}” still does arithmetic when it runs."

expect("5 dup + .", "10")
expect(": add-two 2 + ; 40 add-two .", "42")
expect("1 2 . 3 + .", "2 4")
expect("100000 100000 * .", "1410065408")
