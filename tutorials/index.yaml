- name: Pearl diver
  tip-commit: pearl-diver
