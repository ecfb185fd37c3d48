# The Python for each of Scratch's blocks. Groups (##) and blocks (#:) are named by their keys in locales/en/blocks.json.

## motion
#: goTo
self.go_to_xy(0, 50)
#: glide
self.glide_to_xy(0, 50, 2)
#: changeX
self.change_x(10)
#: changeY
self.change_y(10)
#: setX
self.set_x(0)
#: setY
self.set_y(0)
#: turnLeft
self.turn_degrees(15)
#: turnRight
self.turn_degrees(-15)
#: xPosition
self.x_position
#: yPosition
self.y_position

## looks
#: say
self.say("Hi!")
#: sayFor
self.say_for_seconds("Hi!", 2)
#: show
self.show()
#: hide
self.hide()
#: costume
self.switch_costume("cat")
#: nextCostume
self.next_costume()
#: backdrop
Stage.the_only().switch_backdrop("sky")
#: size
self.set_size(0.5)
#: front
self.go_to_front_layer()

## sound
#: startSound
self.start_sound("pop")
#: playSound
self.play_sound_until_done("pop")
#: stopSounds
pytch.stop_all_sounds()

## events
#: broadcast
pytch.broadcast("go")
#: broadcastWait
pytch.broadcast_and_wait("go")

## control
#: wait
pytch.wait_seconds(1)
#: forever
while True:
    ...
#: repeat
for count in range(10):
    ...
#: until
while not lives == 0:
    ...
#: if
if lives > 0:
    ...
#: ifElse
if lives > 0:
    ...
else:
    ...
#: stopScript
return
#: stopAll
pytch.stop_all()
#: clone
pytch.create_clone_of(self)
#: deleteClone
self.delete_this_clone()

## sensing
#: touching
self.touching(Ball)
#: key
pytch.key_pressed("d")
#: arrow
pytch.key_pressed("ArrowLeft")
#: ask
answer = self.ask_and_wait("Name?")
#: of
Ball.the_original().x_position

## operators
#: random
random.randint(1, 10)
#: equals
lives == 3
#: and
lives > 0 and lives < 3
#: join
f"Lives: {lives}"
#: mod
lives % 2

## variables
#: set
self.score = 0
#: change
self.score += 1
#: showVariable
pytch.show_variable(self, "score")
#: hideVariable
pytch.hide_variable(self, "score")
#: append
self.items.append(5)
#: item
self.items[0]
#: length
len(self.items)
