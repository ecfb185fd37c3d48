# Regular expressions, on JavaScript's. regex.ts translates and matches them.

A = ASCII = 256
I = IGNORECASE = 2
M = MULTILINE = 8
S = DOTALL = 16
X = VERBOSE = 64


class error(Exception):
    pass


@_native
def _prepare(pattern, flags): pass
@_native
def _find(pattern, flags, string, start, anchor): pass


class Match:
    def __init__(self, pattern, string, spans):
        self.re, self.string, self._spans = pattern, string, spans

    def span(self, group=0):
        number = self.re.groupindex.get(group, group)
        if number not in range(len(self._spans)):
            raise IndexError("no such group")
        return tuple(self._spans[number])

    def start(self, group=0):
        return self.span(group)[0]

    def end(self, group=0):
        return self.span(group)[1]

    def __getitem__(self, group):
        start, end = self.span(group)
        return None if start < 0 else self.string[start:end]

    def group(self, first=0, *others):
        return tuple([self[group] for group in (first,) + others]) if others else self[first]

    def groups(self, default=None):
        texts = [self[number] for number in range(1, len(self._spans))]
        return tuple([default if text is None else text for text in texts])

    def groupdict(self):
        return {name: self[name] for name in self.re.groupindex}

    def expand(self, template):
        return _ESCAPE.sub(self._expansion, template) if "\\" in template else template

    def _expansion(self, escape):
        group = escape[1] or escape[2]
        if group is None:
            return {"n": "\n", "t": "\t", "\\": "\\"}.get(escape[3], escape[0])
        return self[int(group) if group.isdigit() else group] or ""

    def __repr__(self):
        return f"<re.Match object; span={self.span()}, match={self[0]!r}>"


class Pattern:
    def __init__(self, pattern, flags):
        self.pattern, self.flags = pattern, flags
        self.groupindex = _prepare(pattern, flags)
        if isinstance(self.groupindex, str):
            raise error(self.groupindex)

    def _match(self, string, start, anchor):
        spans = _find(self.pattern, self.flags, string, start, anchor)
        return spans and Match(self, string, spans)

    def search(self, string, pos=0):
        return self._match(string, pos, "none")

    def match(self, string, pos=0):
        return self._match(string, pos, "start")

    def fullmatch(self, string):
        return self._match(string, 0, "both")

    def _all(self, string, most=0):
        matches, found = [], self.search(string)
        while found and (most == 0 or len(matches) < most):
            matches.append(found)
            found = self.search(string, max(found.end(), found.start() + 1))
        return matches

    def finditer(self, string):
        return iter(self._all(string))

    def findall(self, string):
        found = [match.groups("") or (match[0],) for match in self._all(string)]
        return [groups[0] if len(groups) == 1 else groups for groups in found]

    def _pieces(self, string, most, between):
        pieces, position = [], 0
        for match in self._all(string, most):
            pieces += [string[position : match.start()], *between(match)]
            position = match.end()
        return pieces + [string[position:]]

    def split(self, string, maxsplit=0):
        return self._pieces(string, maxsplit, Match.groups)

    def sub(self, repl, string, count=0):
        return "".join(self._pieces(string, count, lambda match: [repl(match) if callable(repl) else match.expand(repl)]))


def compile(pattern, flags=0):
    return pattern if isinstance(pattern, Pattern) else Pattern(pattern, flags)


def search(pattern, string, flags=0):
    return compile(pattern, flags).search(string)


def match(pattern, string, flags=0):
    return compile(pattern, flags).match(string)


def fullmatch(pattern, string, flags=0):
    return compile(pattern, flags).fullmatch(string)


def finditer(pattern, string, flags=0):
    return compile(pattern, flags).finditer(string)


def findall(pattern, string, flags=0):
    return compile(pattern, flags).findall(string)


def split(pattern, string, maxsplit=0, flags=0):
    return compile(pattern, flags).split(string, maxsplit)


def sub(pattern, repl, string, count=0, flags=0):
    return compile(pattern, flags).sub(repl, string, count)


def escape(pattern):
    return "".join(["\\" + char if char in "()[]{}?*+-|^$\\.&~# \t\n\r\v\f" else char for char in pattern])


_ESCAPE = compile(r"\\(?:(\d\d?)|g<(\w+)>|(.))")
