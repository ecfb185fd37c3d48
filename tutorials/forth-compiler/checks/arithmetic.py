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


expect("10 3 - .", "7")
expect("6 7 * .", "42")
expect("17 5 / .", "3")
expect("17 5 mod .", "2")
expect("-20 4 / .", "-5")
expect("-17 5 mod .", "-2")
expect("2 3 + 4 * 1 - .", "19")
