"""What every program can use without an import.

Topic text: print input f_string_ str len upper lower comment_
Topic variables: variable_ int float
Topic control: if_ if_else_ elif_ for_ range while_ while_True_ break_ def_ return_
Topic operators: arithmetic_ comparisons_ and_or_not_ round abs min max
Topic lists: list_ append list_item_ remove in_ sorted sum dictionary_
"""

# Only the docstrings are used, by the reference and the editor. Each engine has the real names.
# A name that ends in "_" is a part of the language, shown with a space for each "_".


def print(*values):
    """Show text or numbers in the output.

    >>> print("Hello!")

    >>> print("Two and two make", 2 + 2)
    """


def input(question):
    """Ask a question, wait for the answer and give it back as text.

    >>> name = input("What is your name? ")

    >>> age = int(input("How old are you? "))
    """


f_string_ = ...
"""Join text and values: put `f` before the quotes, and each value in curly brackets.

Scratch: operators join
>>> lives = 3
>>> print(f"Lives: {lives}")
"""


def str(value):
    """Turn a number, or any other value, into text: a string.

    >>> print("Level " + str(2))
    """


def len(value):
    """The length of a list or a text: how many items or letters it has.

    Scratch: variables length
    >>> items = [5, 8, 2]
    >>> print(len(items))

    >>> print(len("hello"))
    """


comment_ = ...
"""A note for people to read. Python skips the rest of a line after `#`.

>>> # This is a note.
"""


variable_ = ...
"""Give a value a name with `=`, to use or change it later.

>>> score = 0
>>> score += 1
>>> print(score)

Scratch: variables set
>>> self.score = 0

Scratch: variables change
>>> self.score += 1
"""


def int(value):
    """Turn text, or a decimal number, into a whole number.

    >>> print(int("42") + 1)
    """


def float(value):
    """Turn text into a decimal number.

    >>> print(float("2.5") * 2)
    """


if_ = ...
"""Run the indented lines only when a condition is true.

Scratch: control if
>>> lives = 3
>>> if lives > 0:
...     print("Keep going!")
"""


if_else_ = ...
"""Choose between two things to do.

Scratch: control ifElse
>>> lives = 3
>>> if lives > 0:
...     print("Keep going!")
... else:
...     print("Game over")
"""


elif_ = ...
"""Choose among several things to do. Only the first whose condition is true runs.

>>> guess = 7
>>> if guess < 5:
...     print("Too low")
... elif guess > 5:
...     print("Too high")
... else:
...     print("Right!")
"""


for_ = ...
"""A loop: repeat the indented lines a number of times, or once for each item of a list.

Scratch: control repeat
>>> for count in range(10):
...     print(count)

>>> for pet in ["cat", "dog"]:
...     print(pet)
"""


def range(start, stop, step):
    """Count from start up to, but not including, stop. Given one number, count from 0.

    >>> for number in range(1, 6):
    ...     print(number)
    """


while_ = ...
"""A loop: repeat the indented lines as long as a condition is true.

Scratch: control until
>>> lives = 3
>>> while not lives == 0:
...     lives -= 1
"""


while_True_ = ...
"""A loop that repeats forever, or until `break`.

Scratch: control forever
>>> while True:
...     self.turn_degrees(2)

>>> while True:
...     if input("Stop? ") == "yes":
...         break
"""


break_ = ...
"""Stop a loop at once, and carry on below it.

>>> for number in range(10):
...     if number == 3:
...         break
...     print(number)
"""


def_ = ...
"""Define a function: lines with a name, which run each time you call it.

>>> def greet(name):
...     print("Hello", name)
>>> greet("Sam")
"""


return_ = ...
"""Stop a function, and perhaps give back a result.

>>> def double(number):
...     return number * 2
>>> print(double(4))

Scratch: control stopScript
>>> if self.y_position < -180:
...     return
"""


arithmetic_ = ...
"""Add with `+`, subtract with `-`, multiply with `*` and divide with `/`. `%` gives the remainder.

>>> print((2 + 3) * 4)

Scratch: operators mod
>>> lives = 3
>>> print(lives % 2)
"""


comparisons_ = ...
"""Compare values: equal `==`, not equal `!=`, less than `<`, greater than `>`, and `<=` and `>=`.

Scratch: operators equals
>>> lives = 3
>>> print(lives == 3)
"""


and_or_not_ = ...
"""Combine conditions: `and` needs both, `or` needs either, and `not` gives the opposite.

Scratch: operators and
>>> lives = 2
>>> print(lives > 0 and lives < 3)
"""


def round(number, digits):
    """Round to the nearest whole number, or to some digits after the point.

    >>> print(round(3.14159, 2))
    """


def abs(number):
    """The number without its minus sign.

    >>> print(abs(-5))
    """


def min(*values):
    """The smallest of some values.

    >>> print(min(4, 9, 2))
    """


def max(*values):
    """The biggest of some values.

    >>> print(max(4, 9, 2))
    """


list_ = ...
"""Keep several values in order, between square brackets.

>>> items = [5, 8, 2]
>>> print(items)
"""


list_item_ = ...
"""Get or change one item of a list by its index. The first is number 0.

Scratch: variables item
>>> items = [5, 8, 2]
>>> print(items[0])
"""


in_ = ...
"""Whether a list or a text contains something.

>>> if "cat" in ["cat", "dog"]:
...     print("Found it")
"""


def sorted(values):
    """A new list with the items in order.

    >>> print(sorted([5, 8, 2]))
    """


def sum(numbers):
    """The total of a list of numbers.

    >>> print(sum([5, 8, 2]))
    """


dictionary_ = ...
"""Keep values under keys, to look them up.

>>> ages = {"Sam": 10, "Kim": 11}
>>> print(ages["Kim"])
"""


class text:
    def upper(self):
        """The same text in capital letters.

        >>> print("hello".upper())
        """

    def lower(self):
        """The same text in small letters.

        >>> print("HELLO".lower())
        """


class list:
    def append(self, item):
        """Add an item to the end of a list.

        Scratch: variables append
        >>> items = []
        >>> items.append(5)
        """

    def remove(self, item):
        """Delete an item from a list.

        >>> items = [5, 8, 2]
        >>> items.remove(8)
        """
