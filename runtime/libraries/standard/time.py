"""Waiting, and the clock."""

# Only the docstrings are used, by the reference and the editor. Each engine has the real module.


def sleep(seconds):
    """Wait, or pause, for a number of seconds.

    >>> time.sleep(1)
    """


def time():
    """The clock, in seconds. Take one reading from another to make a timer.

    >>> start = time.time()
    >>> print("Seconds taken:", time.time() - start)
    """
