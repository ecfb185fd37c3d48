import pytch
import random
import math
