# Runs in the namespace of Skulpt's own math module.


def dist(p, q):
    return sqrt(sum([(a - b) ** 2 for a, b in zip(p, q)]))


def prod(iterable, *, start=1):
    for factor in iterable:
        start *= factor
    return start


def lcm(a, b):
    return abs(a * b) // gcd(a, b) if a and b else 0


def comb(n, k):
    return prod(range(n - k + 1, n + 1)) // prod(range(1, k + 1)) if k <= n else 0


def isqrt(n):
    if n < 0:
        raise ValueError("isqrt() argument must be nonnegative")
    root = n
    while root * root > n:
        root = (root + n // root) // 2
    return root


def perm(n, k=None):
    k = n if k is None else k
    return prod(range(n - k + 1, n + 1)) if k <= n else 0
