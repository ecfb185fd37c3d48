- name: Pearl diver
  tip-commit: pearl-diver
- name: Firefly frog
  tip-commit: firefly-frog
- name: Turtle patterns
  tip-commit: turtle-patterns
- name: Root the artist
  tip-commit: root-artist
- name: A Forth compiler
  tip-commit: forth-compiler
