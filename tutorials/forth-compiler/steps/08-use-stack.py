import wasm

START = """
(import "env" "print" (func $print (param i32)))

(memory 1)
(global $top (mut i32) (i32.const 0))

(func $push (param $number i32)
  (i32.store (global.get $top) (local.get $number))
  (global.set $top (i32.add (global.get $top) (i32.const 4))))

(func $pop (result i32)
  (global.set $top (i32.sub (global.get $top) (i32.const 4)))
  (i32.load (global.get $top)))

(func $pop2 (result i32 i32) (local $second i32)
  call $pop  local.set $second  call $pop  local.get $second)
"""

OPERATORS = {
    "+": "i32.add",
    "-": "i32.sub",
    "*": "i32.mul",
    "/": "i32.div_s",
    "mod": "i32.rem_s",
}

WORDS = {
    ".": "call $pop  call $print",
}


class ForthError(Exception):
    pass


def function(heading, instructions):
    body = "\n  ".join(instructions)
    return f"(func {heading}\n  {body}\n)\n"


def words_of(source):
    return source.lower().split()


def is_number(word):
    return word.removeprefix("-").isdecimal()


def translate(word):
    if is_number(word):
        return f"i32.const {word}  call $push"
    if word in OPERATORS:
        return f"call $pop2  {OPERATORS[word]}  call $push"
    if word in WORDS:
        return WORDS[word]
    raise ForthError(f"I don't know the word {word}")


def compile_forth(source):
    main = []
    for word in words_of(source):
        main.append(translate(word))
    return START + function('(export "main")', main)


def forth(source):
    wasm.run(compile_forth(source))


PROGRAM = "2 3 + ."

forth(PROGRAM)
