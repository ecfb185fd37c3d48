import sys as _sys


class SimpleNamespace:
    def __init__(self, **values):
        self.__dict__.update(values)

    def __eq__(self, other):
        return isinstance(other, SimpleNamespace) and self.__dict__ == other.__dict__

    def __repr__(self):
        return "namespace(" + ", ".join([f"{name}={value!r}" for name, value in self.__dict__.items()]) + ")"


BuiltinFunctionType = type(len)
FunctionType = LambdaType = type(lambda: None)
GeneratorType = type(item for item in ())
MethodType = type(SimpleNamespace().__repr__)
ModuleType = type(_sys)
NoneType = type(None)
