import pytch
import random
import math


class Stage(pytch.Stage):
    Backdrops = ["night.png"]


class Frog(pytch.Sprite):
    Costumes = ["frog.png", "frog-leap.png"]
    Sounds = ["boing.wav", "gulp.wav"]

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

    @pytch.when_green_flag_clicked
    def count(self):
        self.score = 0
        pytch.show_variable(self, "score")

    @pytch.when_I_receive("gulp")
    def gulp(self):
        self.score += 1
        self.start_sound("gulp")


class Firefly(pytch.Sprite):
    Costumes = ["firefly.png"]

    @pytch.when_green_flag_clicked
    def swarm(self):
        self.hide()
        while True:
            pytch.create_clone_of(self)
            pytch.wait_seconds(0.8)

    @pytch.when_I_start_as_a_clone
    def fly(self):
        height = random.randint(-30, 140)
        self.go_to_xy(-260, height)
        self.show()
        while self.x_position < 260:
            self.change_x(2)
            wave = math.sin(self.x_position / 30)
            self.set_y(height + 25 * wave)
            if self.touching(Frog):
                pytch.broadcast("gulp")
                self.delete_this_clone()
        self.delete_this_clone()


class Wasp(pytch.Sprite):
    Costumes = []
