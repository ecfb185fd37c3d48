"""Any name in this module is a service of the engine or of one of its libraries."""

import builtins as _builtins
from json import JSONDecoder as _Decoder, JSONEncoder as _Encoder
from json.encoder import c_make_encoder as _make_encoder, encode_basestring_ascii as _quote
from os import system as _system, write as _write

from _bridge import reply as _reply

# A drawing makes a call for every line, and JSONEncoder.encode would build this anew for each.
_encode = _make_encoder(None, _Encoder().default, _quote, None, ":", ",", False, False, True)
_decode = _Decoder().raw_decode
_CALLS = 2**30


def _result_of(reply):
    match _decode(reply)[0]:
        case [result]:
            return result
        case [exception, message]:
            raise getattr(_builtins, exception)(message)


def __getattr__(name):
    if name.startswith("_"):
        raise AttributeError(name)

    def service(*args):
        call = (name + "".join(_encode(args, 0))).encode()
        # The commonest reply, False, comes back as a write of no bytes.
        while _write(_CALLS, call):
            if (reply := _reply()) is not None:
                return _result_of(reply)
            # There is no shell: the engine takes this call as the sign to wait for the reply.
            _system("wait")
        return False

    globals()[name] = service
    return service
