version: 1
steps:
  - message: Add the pictures and sounds
    assets: [project-assets, tutorial-assets]
    credit: Drawn and synthesised for Stepbook, and free to use under the MIT licence.
  - { step: add-night, message: Add the pond at night }
  - { step: remove-white, message: Remove the white backdrop }
  - { step: add-frog, message: Add the frog }
  - { step: dress-frog, message: Give the frog a costume }
  - { step: sit-on-pad, message: Start on the middle lily pad }
  - { step: steer-left, message: Steer to the left }
  - { step: steer-right, message: Steer to the right }
  - { step: leap, message: Leap when clicked }
  - { step: leap-on-space, message: Leap with the space key }
  - { step: leap-from-pad, message: Leap only from a lily pad }
  - { step: add-leap-costume, message: Add a leaping costume }
  - { step: stretch, message: Stretch out in the air }
  - { step: boing, message: Go boing }
  - { step: add-firefly, message: Add the firefly }
  - { step: dress-firefly, message: Give the firefly a costume }
  - { step: swarm, message: Make clone after clone }
  - { step: fly, message: Fly across the pond }
  - { step: flutter, message: Flutter up and down }
  - { step: get-eaten, message: Get eaten }
  - { step: show-score, message: Show the score }
  - { step: gulp, message: Score for each firefly }
  - { step: add-wasp, message: Add the wasp }
  - { step: dress-wasp, message: Give the wasp a costume }
  - { step: patrol, message: Patrol the pond }
  - { step: sting, message: Sting the frog }
  - { step: spin, message: Lose fireflies and spin }
  - { step: add-dawn, message: Add the pond at dawn }
  - { step: count-down, message: Count down to sunrise }
  - { step: boast, message: End the game }
