"""The learner's program, as an exercise's check sees it. exercise.py is built on this."""

import io
import sys

import _host
import _stepbook


class Recorder(io.TextIOBase):
    def __init__(self):
        self.parts = []

    def write(self, text):
        count = sys.__stdout__.write(text)
        self.parts.append(text)
        return count


recorder = sys.stdout = Recorder()


def run(lines):
    job = _stepbook.job
    for name, module in list(sys.modules.items()):
        if name in job["libraryModules"] or str(getattr(module, "__file__", "")).startswith("/project/"):
            del sys.modules[name]
    _host.restart_libraries()
    sys.stdin = io.StringIO("".join(f"{line}\n" for line in lines))
    recorder.parts.clear()
    return _stepbook.run_program()


def output():
    return "".join(recorder.parts)
