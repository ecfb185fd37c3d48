import wasm

START = """
(import "env" "print" (func $print (param i32)))
(import "env" "print_char" (func $emit (param i32)))

(memory 1)
(global $top (mut i32) (i32.const 0))
(global $a (mut i32) (i32.const 0))
(global $b (mut i32) (i32.const 0))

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
    "=": "i32.eq",
    "<": "i32.lt_s",
    ">": "i32.gt_s",
}

POP_A = "call $pop  global.set $a  "
POP_B = "call $pop  global.set $b  "
PUSH_A = "global.get $a  call $push  "
PUSH_B = "global.get $b  call $push  "

WORDS = {
    ".": "call $pop  call $print",
    "emit": "call $pop  call $emit",
    "cr": "i32.const 10  call $emit",
    "drop": POP_A,
    "dup": POP_A + PUSH_A + PUSH_A,
    "swap": POP_B + POP_A + PUSH_B + PUSH_A,
    "over": POP_B + POP_A + PUSH_A + PUSH_B + PUSH_A,
    "if": "call $pop  if",
    "else": "else",
    "then": "end",
    "begin": "loop",
    "until": "call $pop  i32.eqz  br_if 0  end",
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


def translate(word, names):
    if word in names:
        return f"call {names[word]}"
    if is_number(word):
        return f"i32.const {word}  call $push"
    if word in OPERATORS:
        return f"call $pop2  {OPERATORS[word]}  call $push"
    if word in WORDS:
        return WORDS[word]
    raise ForthError(f"I don't know the word {word}")


def compile_forth(source):
    names = {}
    bodies = {}
    current = main = []
    words = iter(words_of(source))
    for word in words:
        if word == ":":
            label = f"$word{len(bodies)}"
            names[next(words, "")] = label
            current = bodies[label] = []
        elif word == ";":
            current = main
        else:
            current.append(translate(word, names))
    if current is not main:
        raise ForthError("A definition needs a ; at its end")
    functions = [function(label, body) for label, body in bodies.items()]
    return START + "".join(functions) + function('(export "main")', main)


def forth(source):
    wasm.run(compile_forth(source))


PROGRAM = """
: square  dup * ;
: stars  begin 42 emit 1 - dup 0 = until drop cr ;
: triangle  1 begin dup stars 1 + over over < until drop drop ;

5 triangle
12 square .
"""

forth(PROGRAM)
