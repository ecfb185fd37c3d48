argv = ["code.py"]
maxsize = 2**53 - 1
platform = "skulpt"
version = "3.7(ish) [Skulpt]"
version_info = (3, 7)


class _Output:
    def __init__(self, stream):
        self._stream = stream

    def write(self, text):
        return _write(self._stream, text)

    def flush(self):
        pass


class _Input:
    @_native
    def readline(self): pass

    def __iter__(self):
        # A generator, because Skulpt cannot wait for input while it makes an iterator.
        while True:
            line = self.readline()
            if not line:
                return
            yield line

    def readlines(self):
        lines = [self.readline()]
        while lines[-1]:
            lines.append(self.readline())
        return lines[:-1]

    def read(self):
        return "".join(self.readlines())


@_native
def _write(stream, text): pass


def exit(status=None):
    raise SystemExit(status)


stdin = __stdin__ = _Input()
stdout = __stdout__ = _Output("stdout")
stderr = __stderr__ = _Output("stderr")
