"""Any name in this module is a service of the engine or of one of its libraries."""

import builtins as _builtins
from json import JSONDecoder as _Decoder, JSONEncoder as _Encoder
from json.encoder import c_make_encoder as _make_encoder, encode_basestring_ascii as _quote
from os import system as _system, write as _write
from struct import Struct as _Struct, error as _TooBig

from _bridge import reply as _reply

# A drawing makes a call for every line. Numbers alone go packed, which takes half the time of JSON.
_all_numbers = frozenset((int, float)).issuperset
_packers = [_Struct(f"<{count}d").pack for count in range(9)]
# JSONEncoder.encode would build this anew for each call.
_encode = _make_encoder(None, _Encoder().default, _quote, None, ":", ",", False, False, True)
_decode = _Decoder().raw_decode
_JSON_CALLS = 2**30
_PACKED_CALLS = _JSON_CALLS + 1


def _result_of(reply):
    match _decode(reply)[0]:
        case [result]:
            return result
        case [exception, message]:
            raise getattr(_builtins, exception)(message)


def __getattr__(name):
    if name.startswith("_"):
        raise AttributeError(name)

    heading = name.encode() + b" "

    def service(*args):
        try:
            packed = _all_numbers(map(type, args)) and _packers[len(args)](*args)
        except (IndexError, _TooBig):
            packed = None
        descriptor = _PACKED_CALLS if packed else _JSON_CALLS
        call = heading + (packed or "".join(_encode(args, 0)).encode())
        # The commonest reply, False, comes back as a write of no bytes.
        while _write(descriptor, call):
            if (reply := _reply()) is not None:
                return _result_of(reply)
            # There is no shell: the engine takes this call as the sign to wait for the reply.
            _system("wait")
        return False

    globals()[name] = service
    return service
