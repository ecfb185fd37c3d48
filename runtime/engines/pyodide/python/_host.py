"""Any name in this module is a service of the engine or of one of its libraries."""

import builtins as _builtins
from json import JSONDecoder as _Decoder, JSONEncoder as _Encoder
from os import system as _system

from _bridge import call as _call

_encode = _Encoder(check_circular=False).encode
_decode = _Decoder().raw_decode


def __getattr__(name):
    if name.startswith("_"):
        raise AttributeError(name)

    def service(*args):
        request = _encode(args)
        reply = _call(name, request)
        if reply is None:
            # There is no shell: the engine takes this call as the sign to wait for the reply.
            _system("wait")
            reply = _call(name, request)
        match _decode(reply)[0]:
            case [result]:
                return result
            case [exception, message]:
                raise getattr(_builtins, exception)(message)

    globals()[name] = service
    return service
