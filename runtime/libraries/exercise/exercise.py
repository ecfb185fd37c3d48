"""What an exercise's check uses to try out the learner's program.

Each Python engine provides `_learner`, with `run(lines)` and `output()`. Where there is Pytch, it also has
`is_game()`, `frame()` and `event(event)`.
"""

import math

import _learner

__all__ = [
    "run", "frames", "press", "release", "tap", "click", "answer", "sprite", "sprites", "output", "drawing",
    "straight_lines",
]

# Points this near to each other count as one.
_CLOSE = 0.05

_module = None


def run(input=()):
    """Run the program afresh with these lines of input, and give its module.

    A Pytch program is loaded and its green flag is clicked; no frame has run yet.
    """
    global _module
    lines = input.splitlines() if isinstance(input, str) else [str(line) for line in input]
    _module = _learner.run(lines)
    return _module


def _program():
    return run() if _module is None else _module


def _need_game():
    _program()
    assert hasattr(_learner, "is_game") and _learner.is_game(), "The program needs the line: import pytch"


def _send(event):
    _need_game()
    _learner.event(event)


def frames(n=1):
    """Play n frames. There are 60 in a second."""
    _need_game()
    for _ in range(n):
        _learner.frame()


def press(key):
    """Push a key down, and hold it."""
    _send({"keyDown": key})


def release(key):
    """Let go of a key."""
    _send({"keyUp": key})


def tap(key):
    """Hold a key down for one frame."""
    press(key)
    frames(1)
    release(key)


def click(x, y):
    """Click the stage at x, y. Scripts see it in the next frame."""
    _send({"click": [x, y]})


def answer(text):
    """Answer the question that is on the stage. Its script goes on in the next frame."""
    _send({"answer": str(text)})


def sprites(name):
    """The original and the clones of the sprite or stage class of this name."""
    _need_game()
    actor = getattr(_module, name, None)
    is_class = isinstance(actor, type)
    if is_class and hasattr(actor, "the_only"):
        return [actor.the_only()]
    assert is_class and hasattr(actor, "all_instances"), f"The program needs a sprite called {name}."
    return actor.all_instances()


def sprite(name):
    """The original instance of the sprite or stage class of this name."""
    return sprites(name)[0]


def output():
    """Everything that the program has printed since it was last run."""
    _program()
    return _learner.output()


def drawing():
    """The shapes that the program has drawn."""
    _program()
    import _host

    return _host.drawing_shapes()


def _joined(first, second):
    """One line in place of two that run the same way and touch, or else None."""
    (x, y), angle = first["start"], math.radians(first["heading"])
    dx, dy = math.sin(angle), math.cos(angle)
    ends = [second["start"], second["end"]]
    if any(abs((px - x) * dy - (py - y) * dx) > _CLOSE for px, py in ends):
        return None
    (low, near), (high, far) = sorted(((px - x) * dx + (py - y) * dy, (px, py)) for px, py in ends)
    if low > first["length"] + _CLOSE or high < -_CLOSE:
        return None
    line = dict(first)
    if low < -_CLOSE:
        line["start"] = near
    if high > first["length"] + _CLOSE:
        line["end"] = far
    line["length"] = round(max(high, first["length"]) - min(low, 0), 3)
    return line


def straight_lines():
    """The lines of the drawing as they look: one that was drawn in pieces, or twice, is listed once."""
    lines, by_direction = [], {}
    for line in drawing():
        if line["kind"] != "line" or line["length"] < _CLOSE:
            continue
        alike = by_direction.setdefault((line["colour"], round(line["heading"] * 10) % 1800), [])
        place = len(lines)
        lines.append(line)
        for earlier in alike[::-1]:
            joined = _joined(lines[earlier], lines[place])
            if joined:
                alike.remove(earlier)
                lines[place], lines[earlier], place = None, joined, earlier
        alike.append(place)
        alike.sort()
    return [line for line in lines if line]
