- name: Pearl diver
  tip-commit: pearl-diver
- name: A Forth compiler
  tip-commit: forth-compiler
