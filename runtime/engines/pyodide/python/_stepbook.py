"""The engine's way into Python. Each run begins from the memory as it was after this module was imported."""

import importlib.util
import linecache
import os
import random
import re
import sys
import types
from contextlib import suppress

import _host
import _waiting

FILE = "code.py"
CHECK_FILE = "check.py"
LIBRARY_FOLDER = os.path.dirname(__file__)

job = None


def compile_source(source, file):
    linecache.cache[file] = (len(source), None, source.splitlines(True), file)
    return compile(source, file, "exec", dont_inherit=True)


def new_main():
    module = sys.modules["__main__"] = types.ModuleType("__main__")
    module.__file__ = FILE
    return module


def is_quiet_exit(error):
    return isinstance(error, SystemExit) and error.code in (None, 0, "")


def run_program():
    module = new_main()
    random.seed(job["seed"])
    try:
        exec(compile_source(job["code"], FILE), vars(module))
        for name in job["afterProgram"]:
            if name in sys.modules:
                sys.modules[name].after_program()
    except SystemExit as error:
        if not is_quiet_exit(error):
            raise
    return module


def describe(error):
    """The error as the protocol has it, at the innermost line of the program or of the check."""
    described = {"type": type(error).__name__}
    file = line = None
    trace = error.__traceback__
    while trace:
        if trace.tb_frame.f_code.co_filename in (FILE, CHECK_FILE):
            file, line = trace.tb_frame.f_code.co_filename, trace.tb_lineno
        trace = trace.tb_next
    if isinstance(error, SyntaxError) and error.filename in (FILE, CHECK_FILE):
        file, line = error.filename, error.lineno
        described |= {"message": error.msg, "column": error.offset}
    elif isinstance(error, ModuleNotFoundError) and error.name == "pytch":
        described["message"] = "pytch needs the skulpt engine, and this program is on pyodide"
    else:
        with suppress(Exception):
            described["message"] = str(error)
    return described | {"line": line, "inCheck": file == CHECK_FILE or None}


def warm_up(source, seen):
    """Does the slow part of a program's imports now, so that a replay need not do it again."""
    for name in set(re.findall(r"^(?:from|import) +([\w.]+)", source, re.MULTILINE)) - seen:
        seen.add(name)
        with suppress(Exception):
            spec = importlib.util.find_spec(name.partition(".")[0])
            if spec.origin.startswith(LIBRARY_FOLDER):
                sys.dont_write_bytecode = False
                spec.loader.get_code(spec.name)
                sys.dont_write_bytecode = True
                warm_up(spec.loader.get_source(spec.name), seen)
            elif ".zip/" in spec.origin and name not in ("this", "antigravity"):
                importlib.import_module(name)


def prepare():
    with suppress(Exception):
        warm_up(_host.job()["code"], set())


def run():
    global job
    job = _host.job()
    _waiting.open_keyboard()
    try:
        if job["entry"] is not None:
            import _console

            return _console.enter(job["entry"])
        if job["check"] is not None:
            return exec(compile_source(job["check"], CHECK_FILE), {"__name__": "check"})
        run_program()
    except BaseException as error:
        if not is_quiet_exit(error):
            # After Stop, every service raises KeyboardInterrupt.
            with suppress(KeyboardInterrupt):
                _host.fail(describe(error))


def answer():
    import _console

    question = _host.job()
    if "entry" in question:
        return _host.finish(_console.complete(question["entry"]))
    try:
        _host.finish({"text": _console.bytecode(compile_source(question["code"], FILE))})
    except Exception as error:
        _host.finish({"error": describe(error)})


sys.path[0:1] = ["/project", "/packages"]
sys.argv = [FILE]
_waiting.install()
new_main()
