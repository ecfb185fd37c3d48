"""Python's turtle module.

Topic motion: forward back left right circle goto teleport setx sety setheading home speed undo
Topic pen: penup pendown pensize color pencolor fillcolor begin_fill end_fill dot write stamp clear reset
Topic looks: shape shapesize hideturtle showturtle Turtle
Topic sensing: position xcor ycor heading towards distance textinput numinput
Topic window: bgcolor title setup colormode tracer update Screen
Topic events: onkeypress onkey listen onscreenclick ontimer mainloop
"""
# There is no __all__, because with one Skulpt loses "goto", a word that JavaScript reserves.
import _names
from _turtle_screen import Shape, Terminator, TurtleGraphicsError, TurtleScreen, screen as _screen
from _turtle_turtle import Turtle
from _turtle_vector import Vec2D

Pen = RawTurtle = RawPen = Turtle

_REFUSED = _names.refusals({
    "there is no Tk beneath this turtle": "getcanvas save ScrolledCanvas write_docstringdict",
    "a shape can only be stretched and tilted": "get_shapepoly shapetransform shearfactor",
    "use begin_fill(), begin_poly() and tracer()": "fill poly no_animation",
})


def Screen():
    """The one screen.

    >>> screen = turtle.Screen()
    >>> screen.bgcolor("skyblue")
    """
    return _screen


def _on_unnamed_turtle(method):
    def function(*args, **options):
        if _screen._unnamed is None:
            _screen._unnamed = Turtle()
        return method(_screen._unnamed, *args, **options) if options else method(_screen._unnamed, *args)
    return function


def _public(owner):
    return [name for name in dir(owner) if not name.startswith("_")]


_functions = dict([(name, getattr(_screen, name)) for name in _public(TurtleScreen)])
_functions.update([(name, _on_unnamed_turtle(getattr(Turtle, name))) for name in _public(Turtle)])
_functions.update(_REFUSED)
for _name, _refusal in _REFUSED:
    setattr(TurtleScreen if _name in ("getcanvas", "no_animation", "save") else Turtle, _name, _refusal)

_names.publish(__name__, _functions.items())
