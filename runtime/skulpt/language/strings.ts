import { bool, exception, int, isInt, isStr, Sk, str, type PyObject, type PyStr } from "../adapter.ts";

const matches = (pattern: RegExp) => (text: string) => bool(pattern.test(text));

function affixOf(value: PyObject | undefined): string {
  if (value && isStr(value)) return value.v;
  throw exception("TypeError", "the argument must be a string");
}

/** Skulpt's versions of these know only A to Z, or are missing. */
const METHODS: Record<string, (text: string, argument?: PyObject) => PyObject> = {
  isalpha: matches(/^\p{L}+$/u),
  isalnum: matches(/^[\p{L}\p{N}]+$/u),
  isdecimal: matches(/^\p{Nd}+$/u),
  isascii: matches(/^\p{ASCII}*$/u),
  isidentifier: matches(/^[\p{XID_Start}_]\p{XID_Continue}*$/u),
  islower: (text) => bool(text !== text.toUpperCase() && text === text.toLowerCase()),
  isupper: (text) => bool(text !== text.toLowerCase() && text === text.toUpperCase()),
  casefold: (text) => str(text.toUpperCase().toLowerCase()),
  swapcase: (text) =>
    str(
      text.replace(/\p{L}/gu, (letter) =>
        /\p{Ll}/u.test(letter) ? letter.toUpperCase() : letter.toLowerCase(),
      ),
    ),
  title: (text) =>
    str(
      text.replace(
        /(\p{L})(\p{L}*)/gu,
        (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase(),
      ),
    ),
  removeprefix: (text, prefix) =>
    str(text.startsWith(affixOf(prefix)) ? text.slice(affixOf(prefix).length) : text),
  removesuffix: (text, suffix) =>
    str(text.endsWith(affixOf(suffix)) ? text.slice(0, text.length - affixOf(suffix).length) : text),
};

export function repairStrings(): void {
  const definitions = Object.entries(METHODS).map(([name, body]) => {
    const $meth = function (this: PyStr, argument?: PyObject): PyObject {
      return body(this.v, argument);
    };
    return [name, { $meth, $flags: body.length === 2 ? { OneArg: true } : { NoArgs: true } }];
  });
  // Skulpt's `replace` reads `$$` and `$&` in the new text as JavaScript does.
  const replace = {
    $flags: { MinArgs: 2, MaxArgs: 3 },
    $meth(this: PyStr, old: PyObject, replacement: PyObject, count: PyObject = int(-1)): PyObject {
      if (!isInt(count))
        throw exception("TypeError", `'${count.tp$name}' object cannot be interpreted as an integer`);
      const [from, to] = [affixOf(old), affixOf(replacement)];
      const parts = from === "" ? ["", ...this.v, ""] : this.v.split(from);
      const kept = count.v < 0 ? [] : parts.splice(Number(count.v) + 1);
      return str([parts.join(to), ...kept].join(from));
    },
  };
  Sk.abstr.setUpMethods(Sk.builtin.str, { ...Object.fromEntries(definitions), replace });
}
