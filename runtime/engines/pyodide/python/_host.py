"""Any name in this module is a service of the engine or of one of its libraries."""

import builtins as _builtins
from json import JSONDecoder as _Decoder, JSONEncoder as _Encoder
from json.encoder import c_make_encoder as _make_encoder, encode_basestring_ascii as _quote
from os import system as _system

from _bridge import call as _call

# A drawing makes a call for every line, and JSONEncoder.encode would build this anew for each.
_encode = _make_encoder(None, _Encoder().default, _quote, None, ":", ",", False, False, True)
_decode = _Decoder().raw_decode


def __getattr__(name):
    if name.startswith("_"):
        raise AttributeError(name)

    def service(*args):
        request = "".join(_encode(args, 0))
        reply = _call(name, request)
        if reply == "[false]":
            return False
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
