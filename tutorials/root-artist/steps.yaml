version: 1
steps:
  - message: Add the picture
    assets: [tutorial-assets]
    credit: Drawn by this course's own program, and free to use under the MIT licence.
  - { step: first-drive, message: Drive forward }
  - { step: turn, message: Turn a corner }
  - { step: walls, message: Draw the walls }
  - step: roof
    message: |
      Draw the roof

      After the walls, Root is at the bottom left corner, facing up. Drive up the wall first.

      A turn of 30 degrees to the right points Root up the roof. Each slope is as long as a wall.

      At the top, Root has to turn right by 120 degrees. Remember to put the pen down for both slopes.
  - { step: start-at, message: Travel without drawing }
  - { step: door, message: Start the door }
  - { step: arch, message: Give the door an arch }
  - { step: flower, message: Plant a flower }
  - { step: lights, message: Light up while drawing }
  - { step: tune, message: Play a tune at the end }
  - { step: sun, message: Teach Root a sun and a moon }
  - { step: choose, message: Let a bumper choose day or night }
