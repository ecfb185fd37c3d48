import { exception, int, isInt, isNumber, isStr, Sk, str, type PyObject, type PyStr } from "../adapter.ts";
import { formatFloat } from "./floats.ts";

type Remainder = (this: PyStr, values: PyObject) => PyStr;

const FIELD = /%(?:\(([^)]*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?([a-zA-Z%])/g;

/** The same layout in the language of `format`. */
function formatOf(flags: string, width: string, precision: string | undefined, kind: string): string {
  const sign = flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const padding = flags.includes("-") ? `<${sign}` : flags.includes("0") ? `${sign}0` : sign;
  return `${padding}${width}.${Number(precision ?? 6)}${kind}`;
}

/** Skulpt's `"%.0f" % -4.0` is "-04". This reads the fields and lays out the floats, and hands it the others singly. */
export function repairPercentFormats(): void {
  const original = (Sk.builtin.str.prototype as unknown as { nb$remainder: Remainder }).nb$remainder;
  const nb$remainder: Remainder = function (given) {
    const values = given instanceof Sk.builtin.tuple ? [...given.v] : [given];
    const take = (): PyObject => {
      const value = values.shift();
      if (!value) throw exception("TypeError", "not enough arguments for format string");
      return value;
    };
    const starred = (): number => {
      const value = take();
      if (!isInt(value)) throw exception("TypeError", "* wants int");
      return value.v;
    };
    const text = this.v.replace(FIELD, (_, key: string | undefined, ...parts: string[]) => {
      const [signs = "", room = "", places, kind = ""] = parts;
      if (kind === "%") return kind;
      const width = room === "*" ? String(starred()) : room;
      const flags = width.startsWith("-") ? `-${signs}` : signs;
      const precision = places === "*" ? String(Math.max(starred(), 0)) : places;
      let value = key === undefined ? take() : Sk.abstr.objectGetItem(given, str(key));
      if (/[efg]/i.test(kind)) {
        if (!isNumber(value)) throw exception("TypeError", `must be real number, not ${value.tp$name}`);
        return formatFloat(Number(value.v), formatOf(flags, width.replace("-", ""), precision, kind));
      }
      // Skulpt's `"%d" % -0.5` is "-0".
      if (/[di]/.test(kind) && isNumber(value) && Math.abs(Number(value.v)) < 1) value = int(0);
      const field = `%${flags}${width.replace("-", "")}${precision === undefined ? "" : `.${precision}`}${kind}`;
      return original.call(str(field), new Sk.builtin.tuple([value])).v;
    });
    if (values.length > 0 && (given instanceof Sk.builtin.tuple || isNumber(given) || isStr(given)))
      throw exception("TypeError", "not all arguments converted during string formatting");
    return str(text);
  };
  Sk.abstr.setUpSlots(Sk.builtin.str, { tp$as_number: true, nb$remainder });
}
