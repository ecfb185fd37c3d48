from rootRobot import *


def startAt(x, y):
    penUp()
    setPos(x, y - 1)
    setPos(x, y)
    penDown()


def petal():
    repeat 2:
        rightArc(6, 70)
        right(110)


setLights("blue", "spin")
penDown()
repeat 4:
    forward(16)
    right(90)
penUp()

forward(16)
right(30)
penDown()
forward(16)
right(120)
forward(16)

startAt(5, 0)
forward(7)
rightArc(3, 180)
forward(7)

startAt(-13, 0)
forward(12)
repeat 6:
    petal()
    right(60)
penUp()

setPos(25, 4)
setLights("green", "blink")
for note in ["C5", "E5", "G5", "C6"]:
    playNote(note, 0.2)
