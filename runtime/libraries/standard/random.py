"""Numbers and choices by chance."""

# Only the docstrings are used, by the reference and the editor. Each engine has the real module.


def randint(a, b):
    """Pick a random whole number from a to b, both included, like a dice.

    Scratch: operators random
    >>> number = random.randint(1, 10)
    """


def choice(items):
    """Pick one item of a list at random.

    >>> colour = random.choice(["red", "green", "blue"])
    """


def random():
    """A random decimal number from 0 up to 1.

    >>> if random.random() < 0.5:
    ...     print("Heads")
    """


def uniform(a, b):
    """A random decimal number between a and b.

    >>> size = random.uniform(0.5, 2)
    """


def randrange(start, stop, step):
    """A random whole number from start up to, but not including, stop.

    >>> tens = random.randrange(0, 100, 10)
    """


def shuffle(items):
    """Mix a list into a random order.

    >>> cards = [1, 2, 3, 4]
    >>> random.shuffle(cards)
    >>> print(cards)
    """


def sample(items, count):
    """Pick several different items of a list at random.

    >>> print(random.sample(["Sam", "Kim", "Ali"], 2))
    """


def seed(number):
    """Get the same random numbers in every run.

    >>> random.seed(1)
    """
