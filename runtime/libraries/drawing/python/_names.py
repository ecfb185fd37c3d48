"""Giving modules and objects their attributes in bulk, in ways that Skulpt allows too."""


def publish(module, pairs):
    target = __import__(module)
    for name, value in pairs:
        setattr(target, name, value)


def copy_of(original):
    twin = object.__new__(type(original))
    for name, value in original.__dict__.items():
        setattr(twin, name, value)
    return twin


def _refusal(name, reason):
    def refuse(*args, **options):
        raise NotImplementedError("%s is not offered in Stepbook: %s" % (name, reason))
    return refuse


def refusals(names_by_reason):
    """Pairs each name with a function that says why it is not offered."""
    return [(name, _refusal(name, reason)) for reason, names in names_by_reason.items() for name in names.split()]
