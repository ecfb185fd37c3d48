from gturtle import *


def polygon(sides, length):
    repeat sides:
        forward(length)
        right(360 / sides)


makeTurtle()
clear("midnight blue")
setPenColor("gold")
setPenWidth(2)

polygon(6, 100)
