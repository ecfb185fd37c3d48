version: 1
steps:
  - message: Add the pictures and sounds
    assets: [project-assets, tutorial-assets]
    credit: Drawn and synthesised for Stepbook, and free to use under the MIT licence.
  - { step: add-sea, message: Put the sea on the stage }
  - { step: add-sub, message: Add the submarine }
  - { step: start-at-surface, message: Start at the surface }
  - { step: steer-left, message: Steer to the left }
  - step: steer-right
    message: |
      Steer to the right

      You need a second block inside the loop, very like the one for the left arrow.

      The key is called `"ArrowRight"`. Going right makes x bigger, so the number in `change_x` has no minus sign.

      Only move while `self.x_position < 210`, or the submarine will sail off the stage.
  - { step: dive, message: Dive while the down arrow is held }
  - { step: float-up, message: Float back up }
  - { step: add-pearl, message: Put a pearl on the seabed }
  - { step: count-cargo, message: Count the pearls on board }
  - { step: pick-up, message: Pick pearls up }
  - { step: heavy-cargo, message: Rise more slowly with a heavy load }
  - { step: unload, message: Score at the surface }
  - { step: use-air, message: Use up air under water }
  - step: refill-air
    message: |
      Refill the air at the surface

      The `if` in `breathe` says what happens under water. What should happen the rest of the time?

      Give that `if` an `else`, and set `self.air` there.
  - { step: out-of-air, message: End the game when the air runs out }
  - { step: add-jelly, message: Let a jellyfish drift by }
  - { step: sting, message: Make jellyfish sting }
  - { step: more-jellies, message: Add a jellyfish for each delivery }
