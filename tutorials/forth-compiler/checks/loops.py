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


# This one cannot go round for ever: a loop that repeats when it should not soon empties the stack.
expect("1 6 5 7 0 8 begin . until", "8 7")
expect("3 begin dup . 1 - dup 0 = until drop", "3 2 1")
expect("2 begin 2 begin over over * . 1 - dup 0 = until drop 1 - dup 0 = until drop", "4 2 2 1")
