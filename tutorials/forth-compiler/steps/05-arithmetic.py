import wasm

START = """
(import "env" "print" (func $print (param i32)))
"""

OPERATORS = {
    "+": "i32.add",
    "-": "i32.sub",
    "*": "i32.mul",
    "/": "i32.div_s",
    "mod": "i32.rem_s",
}

WORDS = {
    ".": "call $print",
}


def function(heading, instructions):
    body = "\n  ".join(instructions)
    return f"(func {heading}\n  {body}\n)\n"


def words_of(source):
    return source.lower().split()


def is_number(word):
    return word.removeprefix("-").isdecimal()


def translate(word):
    if is_number(word):
        return f"i32.const {word}"
    if word in OPERATORS:
        return OPERATORS[word]
    return WORDS[word]


def compile_forth(source):
    main = []
    for word in words_of(source):
        main.append(translate(word))
    return START + function('(export "main")', main)


def forth(source):
    wasm.run(compile_forth(source))


PROGRAM = "2 3 + ."

forth(PROGRAM)
