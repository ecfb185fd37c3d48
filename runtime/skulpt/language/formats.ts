import { exception, Sk, str, textOf, type Keywords, type PyObject, type PyStr } from "../adapter.ts";
import { padded } from "./padding.ts";

const FIELD = /\{\{|\}\}|\{(\w*)((?:[^{}]|\{\w*\})*)\}/g;
const TEXT_FORMAT = /^(?:(.)?([<>^]))?(0)?(\d+)?(?:\.(\d+))?([a-zA-Z%])?$/su;

function formatText(text: string, format: string): string {
  const parts = TEXT_FORMAT.exec(format);
  if (!parts) throw exception("ValueError", `Invalid format specifier '${format}' for object of type 'str'`);
  const [, filler, side = "<", zero, width = 0, precision, kind = "s"] = parts;
  if (kind !== "s") throw exception("ValueError", `Unknown format code '${kind}' for object of type 'str'`);
  const shown = [...text].slice(0, precision === undefined ? undefined : Number(precision));
  const room = Math.max(Number(width) - shown.length, 0);
  return padded(shown.join(""), room, side, filler ?? zero);
}

/** Skulpt throws a JavaScript error for a field with no value or a format that it cannot read. */
export function repairTextFormats(): void {
  const original = Sk.builtin.str.tp$getattr(str("format"))!;
  const format = {
    $flags: { FastCall: true },
    $meth(this: PyStr, args: PyObject[], keywords?: Keywords): PyObject {
      let next = 0;
      const fill = (text: string): string =>
        text.replace(FIELD, (field, name: string | undefined, rest: string) => {
          if (name === undefined) return field.charAt(0);
          const index = name === "" ? next++ : Number(name);
          if (Number.isNaN(index) && !keywords?.includes(name)) throw exception("KeyError", name);
          if (index >= args.length)
            throw exception(
              "IndexError",
              `Replacement index ${index} out of range for positional args tuple`,
            );
          const single = str(`{${name || index}${fill(rest)}}`);
          return textOf(original.tp$call!([single, ...args], keywords) as PyObject);
        });
      return str(fill(this.v));
    },
  };
  const __format__ = {
    $flags: { OneArg: true },
    $meth(this: PyStr, layout: PyObject): PyObject {
      return textOf(layout) === "" ? this : str(formatText(this.v, textOf(layout)));
    },
  };
  Sk.abstr.setUpMethods(Sk.builtin.str, { format, __format__ });
}
