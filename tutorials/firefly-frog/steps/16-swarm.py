import pytch
import random
import math


class Stage(pytch.Stage):
    Backdrops = ["night.png"]


class Frog(pytch.Sprite):
    Costumes = ["frog.png", "frog-leap.png"]
    Sounds = ["boing.wav"]

    @pytch.when_green_flag_clicked
    def steer(self):
        self.go_to_xy(0, -120)
        while True:
            if pytch.key_pressed("ArrowLeft"):
                if self.x_position > -210:
                    self.change_x(-4)
            if pytch.key_pressed("ArrowRight"):
                if self.x_position < 210:
                    self.change_x(4)

    @pytch.when_key_pressed(" ")
    def leap(self):
        if self.y_position > -120:
            return
        self.switch_costume("frog-leap")
        self.start_sound("boing")
        speed = 16
        while speed >= -16:
            self.change_y(speed)
            speed -= 0.5
        self.switch_costume("frog")


class Firefly(pytch.Sprite):
    Costumes = ["firefly.png"]

    @pytch.when_green_flag_clicked
    def swarm(self):
        self.hide()
        while True:
            pytch.create_clone_of(self)
            pytch.wait_seconds(0.8)
