version: 1
steps:
  - message: Add the pictures
    assets: [tutorial-assets]
    credit: Drawn for Stepbook, and free to use under the MIT licence.
  - { step: by-hand, message: Run some WebAssembly written by hand }
  - { step: split-words, message: Split a Forth program into words }
  - { step: translate, message: Translate one word }
  - { step: compile, message: Compile a whole program and run it }
  - step: arithmetic
    message: |
      Add the rest of the arithmetic

      You do not need to change any function. Each new operator is one more line in `OPERATORS`.

      Copy the line for `"+"`. The key is the Forth word, and the value is the instruction from the table.
  - { step: unknown-words, message: Say which word is unknown }
  - { step: memory-stack, message: Build a stack in memory }
  - { step: use-stack, message: Keep Forth's numbers on the stack in memory }
  - { step: dup-drop, message: Add dup and drop }
  - step: swap-over
    message: |
      Add swap and over

      Both words start in the same way: take two numbers off the stack and keep them in `$a` and `$b`.

      In `a b`, it is `b` that is on top. So begin with `POP_B + POP_A`.

      Now read the right-hand side of the picture from left to right, and push the numbers in that order.
  - { step: decisions, message: Compare numbers and make decisions }
  - step: loops
    message: |
      Add begin and until

      `begin` needs just one instruction: the one that marks the place to jump back to.

      `until` has four things to do: pop the answer, turn it round, jump back if need be, and end the loop.

      `br_if 0` jumps on *true*, but `until` goes round again on *false*. That is why you need `i32.eqz` in front of it.
  - { step: emit, message: Print characters }
  - { step: definitions, message: Let a program define its own words }
  - { step: fibonacci, message: Define a word that uses itself }
  - step: fold-constants
    message: |
      Do arithmetic on plain numbers while compiling

      Write a function that takes the list of words and returns a shorter list. Call it in `compile_forth`, straight after `words_of`.

      Copy the words to a new list one at a time. When you meet an operator, look at the last two words of the *new* list. If both are numbers, replace them with the answer, as a string.

      Python's numbers can be any size, but an `i32` cannot. Leave the words alone unless `abs(answer) < 2**31`.
  - { step: prompt, message: Ask for Forth at a prompt }
