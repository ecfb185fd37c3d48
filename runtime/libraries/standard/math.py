"""Roots, rounding and angles."""

# Only the docstrings are used, by the reference and the editor. Each engine has the real module.


def sqrt(x):
    """The square root of x.

    >>> print(math.sqrt(16))
    """


pi = ...
"""The number 3.14159…: how many times a circle's diameter goes round it.

>>> print(math.pi)
"""


def floor(x):
    """Round down to a whole number.

    >>> print(math.floor(2.7))
    """


def ceil(x):
    """Round up to a whole number.

    >>> print(math.ceil(2.1))
    """


def hypot(x, y):
    """The distance from (0, 0) to (x, y).

    >>> print(math.hypot(3, 4))
    """


def sin(x):
    """The sine of an angle in radians.

    >>> print(math.sin(math.radians(30)))
    """


def cos(x):
    """The cosine of an angle in radians.

    >>> print(math.cos(math.radians(60)))
    """


def tan(x):
    """The tangent of an angle in radians.

    >>> print(math.tan(math.radians(45)))
    """


def atan2(y, x):
    """The angle from (0, 0) towards (x, y), in radians.

    >>> print(math.degrees(math.atan2(1, 1)))
    """


def radians(x):
    """Turn an angle in degrees into radians.

    >>> print(math.radians(180))
    """


def degrees(x):
    """Turn an angle in radians into degrees.

    >>> print(math.degrees(math.pi))
    """


def gcd(a, b):
    """The greatest whole number that divides both a and b.

    >>> print(math.gcd(12, 18))
    """


def factorial(n):
    """All the whole numbers from 1 to n, multiplied together.

    >>> print(math.factorial(5))
    """
