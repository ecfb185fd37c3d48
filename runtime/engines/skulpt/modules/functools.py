def reduce(function, iterable, *initial):
    items = list(initial) + list(iterable)
    if not items:
        raise TypeError("reduce() of empty iterable with no initial value")
    result = items[0]
    for item in items[1:]:
        result = function(result, item)
    return result


class partial:
    def __init__(self, func, *args, **keywords):
        self.func, self.args, self.keywords = func, args, keywords

    def __call__(self, *args, **keywords):
        return self.func(*self.args, *args, **dict(self.keywords, **keywords))


def update_wrapper(wrapper, wrapped):
    for name in ("__name__", "__qualname__", "__doc__"):
        if hasattr(wrapped, name):
            setattr(wrapper, name, getattr(wrapped, name))
    wrapper.__dict__.update(getattr(wrapped, "__dict__", {}))
    wrapper.__wrapped__ = wrapped
    return wrapper


def wraps(wrapped):
    return lambda wrapper: update_wrapper(wrapper, wrapped)


def lru_cache(maxsize=128):
    if callable(maxsize):
        return lru_cache()(maxsize)

    def decorate(function):
        # A dict keeps its order, so the first key is the least recently used.
        results = {}

        def cached(*args, **keywords):
            key = (args, tuple(keywords.items()))
            results[key] = result = results.pop(key) if key in results else function(*args, **keywords)
            if maxsize is not None and len(results) > maxsize:
                del results[next(iter(results))]
            return result

        cached.cache_clear = results.clear
        return update_wrapper(cached, function)

    return decorate


cache = lru_cache(None)


def cmp_to_key(compare):
    class Key:
        def __init__(self, item):
            self.item = item

        def __lt__(self, other):
            return compare(self.item, other.item) < 0

    return Key
