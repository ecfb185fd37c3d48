@_native
def copy(x): pass


@_native
def deepcopy(x, memo=None): pass
