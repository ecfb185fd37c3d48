import { exception, isNumber, Sk, str, type PyObject, type PyStr } from "../adapter.ts";
import { formatFloat } from "./floats.ts";

type Remainder = (this: PyStr, values: PyObject) => PyObject;

const FIELD = /%(?:\(([^)]*)\))?([-+ #0]*)(\d*)(?:\.(\d*))?([a-zA-Z%])/g;

/** The same layout in the language of `format`. */
function formatOf(flags: string, width: string, precision: string | undefined, kind: string): string {
  const sign = flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const padding = flags.includes("-") ? `<${sign}` : flags.includes("0") ? `${sign}0` : sign;
  return `${padding}${width}.${Number(precision ?? 6)}${kind}`;
}

/** Skulpt's `"%.0f" % -4.0` is "-04". This lays out the floats, and leaves it the other fields. */
export function repairPercentFormats(): void {
  const original = (Sk.builtin.str.prototype as unknown as { nb$remainder: Remainder }).nb$remainder;
  const nb$remainder: Remainder = function (given) {
    if (/%[-+ #\d.]*\*/.test(this.v)) return original.call(this, given);
    const values = given instanceof Sk.builtin.tuple ? given.v : [given];
    const taken = new Set<number>();
    let next = 0;
    const rest = this.v.replace(FIELD, (field, key: string | undefined, ...parts: string[]) => {
      const [flags = "", width = "", precision, kind = ""] = parts;
      if (kind === "%" || key !== undefined) return field;
      const value = values[next++];
      if (!/[efg]/i.test(kind) || !value) return field;
      if (!isNumber(value)) throw exception("TypeError", `must be real number, not ${value.tp$name}`);
      taken.add(next - 1);
      return formatFloat(Number(value.v), formatOf(flags, width, precision, kind));
    });
    if (taken.size === 0) return original.call(this, given);
    return original.call(str(rest), new Sk.builtin.tuple(values.filter((_, index) => !taken.has(index))));
  };
  Sk.abstr.setUpSlots(Sk.builtin.str, { tp$as_number: true, nb$remainder });
}
