from gturtle import *


def polygon(sides, length):
    repeat sides:
        forward(length)
        right(360 / sides)


def rosette(sides, length, colour):
    setPenColor(colour)
    repeat 18:
        polygon(sides, length)
        forward(length)
        dot(10)
        back(length)
        right(20)


def star(length):
    repeat 5:
        forward(length)
        right(144)


def branch(length):
    forward(length)
    if length > 5:
        left(40)
        branch(length / 2)
        right(80)
        branch(length / 2)
        left(40)
    back(length)


makeTurtle()
speed(4000)
clear("midnight blue")
setPenWidth(2)

rosette(6, 120, "deep sky blue")
rosette(5, 95, "hot pink")
rosette(4, 55, "gold")

setPos(-330, 180)
star(70)

setPenColor("white")
setPos(310, -200)
branch(32)
