import pytch
import random

SURFACE = 115
SEABED = -145
