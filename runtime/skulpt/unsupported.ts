/** Valid Python that the Skulpt engine cannot run. Plain data, so that the editor can use it without Skulpt. */

const words = (text: string): readonly string[] => text.trim().split(/\s+/);

/** The modules of CPython's standard library that a program can import. */
export const STANDARD_MODULES = words(`
  array bisect collections colorsys copy datetime functools itertools keyword math numbers operator random re
  string sys textwrap time types`);

/** The rest of that library, but for `turtle`, which is ours. */
export const MISSING_MODULES = words(`
  __future__ abc argparse ast asyncio atexit base64 bdb binascii builtins bz2 cProfile calendar cmath cmd code
  codecs codeop compileall concurrent configparser contextlib contextvars copyreg csv ctypes curses
  dataclasses dbm decimal difflib dis doctest email encodings enum errno faulthandler fcntl filecmp fileinput
  fnmatch fractions ftplib gc getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html
  http imaplib importlib inspect io ipaddress json linecache locale logging lzma mailbox marshal mimetypes mmap
  msvcrt multiprocessing netrc optparse os pathlib pdb pickle pickletools pkgutil platform plistlib poplib posix
  pprint profile pstats pty pwd py_compile pydoc queue quopri readline reprlib resource runpy sched secrets
  select selectors shelve shlex shutil signal site smtplib socket socketserver sqlite3 ssl stat statistics
  stringprep struct subprocess symtable sysconfig tarfile tempfile termios threading timeit tkinter token
  tokenize tomllib trace traceback tracemalloc tty typing unicodedata unittest urllib uuid venv warnings wave
  weakref webbrowser winreg winsound wsgiref xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`);

/** Built-in names that are undefined, or raise NotImplementedError. */
export const MISSING_BUILTINS = words(`
  aiter anext breakpoint bytearray compile eval exec help locals memoryview`);

/** Syntax that is refused, each with a program that shows it. */
export const MISSING_SYNTAX = {
  nonlocal: "def f():\n    n = 1\n    def g():\n        nonlocal n\n",
  ":=": "print(n := 1)\n",
  'f"{x=}"': 'x = 1\nprint(f"{x=}")\n',
  "yield from": "def f():\n    yield from [1]\n",
  async: "async def f():\n    pass\n",
  match: "match 1:\n    case 1:\n        pass\n",
  "{**other}": "x = {**{}}\n",
  "/ in parameters": "def f(x, /):\n    pass\n",
  "except*": "try:\n    pass\nexcept* ValueError:\n    pass\n",
  "*args in a generator": "def f(*args):\n    yield 1\n",
} as const;
