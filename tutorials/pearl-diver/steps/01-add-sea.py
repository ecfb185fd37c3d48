import pytch
import random

SURFACE = 115
SEABED = -145


class Sea(pytch.Stage):
    Backdrops = ["sea.png"]
