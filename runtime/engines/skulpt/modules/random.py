# Runs in the namespace of Skulpt's own random module, whose sequences are the reference VM's.


def choices(population, weights=None, *, k=1):
    if weights is None:
        return [choice(population) for _ in range(k)]
    if len(weights) != len(population):
        raise ValueError("The number of weights does not match the population")
    return [_weighted(population, weights, random() * sum(weights)) for _ in range(k)]


def _weighted(population, weights, point):
    for item, weight in zip(population, weights):
        point -= weight
        if point < 0:
            break
    return item


@_native
def _first_seed(): pass


if _first_seed() is not None:
    seed(_first_seed())
