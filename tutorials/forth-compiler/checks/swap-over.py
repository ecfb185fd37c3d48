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


expect("1 2 swap . .", "1 2")
expect("9 1 2 swap . . .", "1 2 9")
expect("1 2 over . . .", "1 2 1")
expect("9 3 10 swap - over . . .", "9 7 9")
