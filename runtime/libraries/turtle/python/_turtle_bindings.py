import _events


class Bindings(object):
    """Functions by event and by button or key, where a new one takes the place of the old."""

    def __init__(self, arguments):
        self._arguments = arguments
        self._functions = {}

    def bind(self, event, which, function, add=False):
        if function is not None:
            _events.require_function(function, "this")
        if event not in self._functions:
            self._functions[event] = {}
            _events.listen(event, lambda *details: self._occur(event, details))
        bound = self._functions[event]
        bound[which] = [] if function is None else (bound.get(which, []) if add else []) + [function]

    def clear(self):
        for bound in self._functions.values():
            bound.clear()

    def _occur(self, event, details):
        bound = self._functions[event]
        which, arguments = self._arguments(event, *details)
        for function in bound.get(which) or (which is not None and bound.get(None)) or ():
            function(*arguments)
