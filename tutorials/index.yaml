- name: Pearl diver
  tip-commit: pearl-diver
- name: Firefly frog
  tip-commit: firefly-frog
- name: A Forth compiler
  tip-commit: forth-compiler
- name: Turtle patterns
  tip-commit: turtle-patterns
- name: Root the artist
  tip-commit: root-artist
