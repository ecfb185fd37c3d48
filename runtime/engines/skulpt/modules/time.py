# Runs in the namespace of Skulpt's own time module.


@_native
def sleep(seconds): pass


@_native
def time(): pass


monotonic = perf_counter = time
