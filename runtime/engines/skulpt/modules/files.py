# `open` reads the project's files as text. What a program writes is kept in memory until the run ends.

_written = {}


@_native
def _project_text(name): pass


def open(file, mode="r", encoding=None, newline=None):
    kind = mode.replace("t", "")
    if kind not in ("r", "w", "a"):
        raise ValueError(f"the mode {mode!r} is not supported; use 'r', 'w' or 'a'")
    text = _written[file] if file in _written else _project_text(file)
    if text is None and kind == "r":
        raise FileNotFoundError(f"[Errno 2] No such file or directory: {file!r}")
    if kind != "r":
        _written[file] = text if text and kind == "a" else ""
    return TextFile(file, kind, text)


class TextFile:
    def __init__(self, name, mode, text):
        self.name, self.mode, self.closed = name, mode, False
        self._text, self._position = text, 0

    def _check(self, reading):
        if self.closed:
            raise ValueError("I/O operation on closed file.")
        if reading != (self.mode == "r"):
            raise OSError("not readable" if reading else "not writable")

    def read(self, size=-1):
        self._check(True)
        start = self._position
        self._position = len(self._text) if size < 0 else start + size
        return self._text[start : self._position]

    def readline(self):
        self._check(True)
        end = self._text.find("\n", self._position)
        return self.read(-1 if end < 0 else end + 1 - self._position)

    def readlines(self):
        return list(self)

    def write(self, text):
        self._check(False)
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        _written[self.name] += text
        return len(text)

    def writelines(self, lines):
        self.write("".join(lines))

    def flush(self):
        pass

    def close(self):
        self.closed = True

    def __iter__(self):
        return iter(self.readline, "")

    def __enter__(self):
        return self

    def __exit__(self, kind, error, traceback):
        self.close()
