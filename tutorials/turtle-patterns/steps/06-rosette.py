from gturtle import *


def polygon(sides, length):
    repeat sides:
        forward(length)
        right(360 / sides)


def rosette(sides, length):
    repeat 18:
        polygon(sides, length)
        right(20)


makeTurtle()
clear("midnight blue")
setPenColor("gold")
setPenWidth(2)

rosette(6, 100)
