"""The console: runs an entry among the names that the last run left, and helps with typing one."""

import ast
import dis
import io
import linecache
import re
import rlcompleter
import sys
import traceback
from contextlib import suppress

LONGEST_RESULT = 1000

entries = 0


def names():
    return vars(sys.modules["__main__"])


def shortened(text):
    if len(text) <= LONGEST_RESULT:
        return text
    kept = LONGEST_RESULT // 2
    return f"{text[:kept]} …[{len(text) - 2 * kept:,} more characters]… {text[-kept:]}"


def show_error(error):
    report = traceback.TracebackException.from_exception(error)
    report.stack[:] = [frame for frame in report.stack if not frame.filename.startswith(("/stepbook", "/lib"))]
    print("".join(report.format()), end="", file=sys.stderr)


def enter(entry):
    """An entry may hold many statements. If the last is an expression, its value is shown."""
    global entries
    entries += 1
    file = f"<console {entries}>"
    linecache.cache[file] = (len(entry), None, entry.splitlines(True), file)
    try:
        tree = ast.parse(entry, file)
        last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
        exec(compile(tree, file, "exec"), names())
        value = last and eval(compile(ast.Expression(last.value), file, "eval"), names())
        if value is not None:
            names()["_"] = value
            print(shortened(repr(value)))
    except Exception as error:
        show_error(error)


def complete(entry):
    typed = re.search(r"(?<![\w.])[\w.]*\Z", entry).group()
    completer = rlcompleter.Completer(names())
    completions = []
    with suppress(Exception):
        if typed:
            completions = (completer.attr_matches if "." in typed else completer.global_matches)(typed)
    return {"names": sorted(completions), "typed": typed}


def bytecode(code):
    text = io.StringIO()
    dis.dis(code, file=text)
    return re.sub(r" at 0x[0-9a-f]+", "", text.getvalue())
