import pytch
import random

SURFACE = 115
SEABED = -145


class Sea(pytch.Stage):
    Backdrops = ["sea.png"]


class Sub(pytch.Sprite):
    Costumes = ["sub-right.png", "sub-left.png"]

    @pytch.when_green_flag_clicked
    def steer(self):
        self.go_to_xy(0, SURFACE)
        while True:
            if pytch.key_pressed("ArrowLeft"):
                self.switch_costume("sub-left")
                if self.x_position > -210:
                    self.change_x(-3)
            if pytch.key_pressed("ArrowRight"):
                self.switch_costume("sub-right")
                if self.x_position < 210:
                    self.change_x(3)
            if pytch.key_pressed("ArrowDown"):
                if self.y_position > SEABED:
                    self.change_y(-3)
            elif self.y_position < SURFACE:
                self.change_y(3)


class Pearl(pytch.Sprite):
    Costumes = ["pearl.png"]

    @pytch.when_green_flag_clicked
    def wait_for_sub(self):
        self.go_to_xy(random.randint(-200, 200), SEABED)
