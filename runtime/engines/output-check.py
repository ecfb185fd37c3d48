"""Stands in for a program in another language, by printing what that program printed for the same input."""

import sys


class InputNotTried(BaseException):
    pass


def stand_in(outputs):
    given = ""
    try:
        while True:
            given += input() + "\n"
    except EOFError:
        pass
    if given not in outputs:
        sys.stderr.write("\0" + given)
        raise InputNotTried()
    sys.stdout.write(outputs[given])
