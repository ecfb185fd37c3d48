"""Drives an iRobot Root, or a simulated one, in centimetres and degrees.

Topic motion: forward backward left right leftArc rightArc runWheels setPos resetPos delay
Topic pen: penDown penUp penErase penPaint
Topic looks: setLights lightsOff
Topic sound: playNote
Topic sensing: isBumped getBumpers waitForBump isTouched getTouch waitForTouch getPos getHeading getBattery
"""
import _host
import _events
from _colours import code_of
from _events import delay

__all__ = """forward backward back left right leftArc rightArc runWheels setPos getPos getHeading resetPos
penUp penDown penErase penPaint setLights lightsOff playNote getBattery
getBumpers isBumped waitForBump getTouch isTouched waitForTouch delay""".split()

_UP, _PEN, _ERASER = 0, 1, 2
_BUMPERS = ("left", "right")
_PADS = ("front left", "front right", "rear right", "rear left")
_tool = _PEN
_down = False

_host.robot_open()
_events.at_end.append(_host.robot_finish)


def forward(distance):
    """Drive forward by distance centimetres.

    >>> rootRobot.forward(10)
    """
    _host.robot_drive(distance, 1)


def backward(distance):
    """Drive backward by distance centimetres.

    >>> rootRobot.backward(10)
    """
    _host.robot_drive(distance, -1)


back = backward


def left(angle_degrees):
    """Turn left, anticlockwise, on the spot.

    >>> rootRobot.left(90)
    """
    _host.robot_turn(angle_degrees, 1)


def right(angle_degrees):
    """Turn right, clockwise, on the spot.

    >>> rootRobot.right(90)
    """
    _host.robot_turn(angle_degrees, -1)


def leftArc(radius, angle_degrees):
    """Drive round part of a circle whose centre is radius centimetres to the left.

    >>> rootRobot.leftArc(10, 90)
    """
    _host.robot_arc(radius, angle_degrees, 1)


def rightArc(radius, angle_degrees):
    """Drive round part of a circle whose centre is radius centimetres to the right.

    >>> rootRobot.rightArc(10, 90)
    """
    _host.robot_arc(radius, angle_degrees, -1)


def runWheels(left_speed, right_speed, seconds):
    """Turn each wheel at up to 10 centimetres a second, then stop.

    >>> rootRobot.runWheels(5, 10, 1)
    """
    _host.robot_roll(left_speed, right_speed, seconds)


def setPos(x, y=None):
    """Turn the short way towards (x, y) and drive there.

    >>> rootRobot.setPos(10, 10)
    """
    if y is None and isinstance(x, (list, tuple)):
        x, y = x
    _host.robot_go(x, y)


def getPos():
    """Where the robot is, as (x, y).

    >>> print(rootRobot.getPos())
    """
    x, y, heading = _host.robot_pose()
    return (float(x), float(y))


def getHeading():
    """Which way the robot faces, in degrees clockwise from the way it faced at first.

    >>> print(rootRobot.getHeading())
    """
    return float(_host.robot_pose()[2])


def resetPos():
    """Call this place (0, 0), and this direction up.

    >>> rootRobot.resetPos()
    """
    _host.robot_reset()


def penUp():
    """Lift the pen and the eraser.

    >>> rootRobot.penUp()
    """
    global _down
    _host.robot_marker(_UP)
    _down = False


def penDown():
    """Lower the pen, or the eraser after penErase().

    >>> rootRobot.penDown()
    >>> rootRobot.forward(10)
    """
    global _down
    _host.robot_marker(_tool)
    _down = True


def _choose(tool):
    global _tool
    changed = tool != _tool
    _tool = tool
    if changed and _down:
        penDown()


def penErase():
    """Use the eraser in place of the pen.

    >>> rootRobot.penErase()
    """
    _choose(_ERASER)


def penPaint():
    """Use the pen again.

    >>> rootRobot.penPaint()
    """
    _choose(_PEN)


def setLights(color, mode="on"):
    """Light the robot up in a colour. The mode is "on", "blink" or "spin".

    >>> rootRobot.setLights("green")

    >>> rootRobot.setLights("red", "blink")
    """
    _host.robot_lights(code_of(color), mode)


def lightsOff():
    """Switch the lights off.

    >>> rootRobot.lightsOff()
    """
    setLights("black", "off")


def playNote(note, seconds=0.5):
    """Play a note such as "C5", or a frequency in hertz.

    >>> rootRobot.playNote("C5", 0.5)
    """
    _host.robot_note(note, seconds)


def getBattery():
    """How full the battery is, in percent.

    >>> print(rootRobot.getBattery())
    """
    _host.robot_ask_battery()
    return _host.robot_battery()


def _named(bits, names):
    return [name for at, name in enumerate(names) if bits & (0x80 >> at)]


def _held(sensor, names):
    _events.poll(False)
    return _named(_host.robot_held(sensor), names)


def _lately(sensor):
    _events.poll(False)
    return (_host.robot_presses(sensor) | _host.robot_held(sensor)) != 0


def _wait_for(sensor, names):
    # Only a new press counts, so that one long press cannot answer twice.
    _host.robot_presses(sensor)
    return _named(_events.wait_until(lambda: _host.robot_presses(sensor)), names)[0]


def getBumpers():
    """A list of the bumpers that are pressed now: "left", "right".

    >>> print(rootRobot.getBumpers())
    """
    return _held("bumpers", _BUMPERS)


def isBumped():
    """Whether a bumper is pressed, or has been since you last asked.

    >>> if rootRobot.isBumped():
    ...     rootRobot.backward(5)
    """
    return _lately("bumpers")


def waitForBump():
    """Wait for a bumper to be pressed, and say which.

    >>> side = rootRobot.waitForBump()
    """
    return _wait_for("bumpers", _BUMPERS)


def getTouch():
    """A list of the pads that are touched now: "front left", "front right", "rear right", "rear left".

    >>> print(rootRobot.getTouch())
    """
    return _held("touch", _PADS)


def isTouched():
    """Whether a pad is touched, or has been since you last asked.

    >>> if rootRobot.isTouched():
    ...     rootRobot.playNote("C5")
    """
    return _lately("touch")


def waitForTouch():
    """Wait for a pad to be touched, and say which.

    >>> pad = rootRobot.waitForTouch()
    """
    return _wait_for("touch", _PADS)
