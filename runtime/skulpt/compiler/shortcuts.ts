// Most of a game's work is sums and comparisons of ordinary numbers. Skulpt finds each through several
// tables of operators; these give the same results directly, and leave everything else to Skulpt.
import { exception, Sk, type Outcome, type PyObject } from "../adapter.ts";

const { int_: Int, float_: Float } = Sk.builtin;
const [INT, FLOAT]: PyObject[] = [Int, Float];
const { true$: True, false$: False } = Sk.builtin.bool;
const { numberBinOp, numberInplaceBinOp } = Sk.abstr;
const { chain, richCompareBool, isTrue } = Sk.misceval;

/** Not a subclass, which could have operators of its own. */
const isPlainNumber = (value: PyObject): value is PyObject & { v: number } =>
  (value.ob$type === INT || value.ob$type === FLOAT) && typeof value.v === "number";

function arithmetic(left: PyObject, right: PyObject, operator: string): PyObject | undefined {
  if (!isPlainNumber(left) || !isPlainNumber(right)) return undefined;
  if (operator === "Div") {
    if (right.v === 0) throw exception("ZeroDivisionError", "division by zero");
    return new Float(left.v / right.v);
  }
  let result: number;
  if (operator === "Add") result = left.v + right.v;
  else if (operator === "Sub") result = left.v - right.v;
  else if (operator === "Mult") result = left.v * right.v;
  else return undefined;
  if (left.ob$type === FLOAT || right.ob$type === FLOAT) return new Float(result);
  // Adding 0 turns the -0 of `0 * -1` into 0.
  return Number.isSafeInteger(result) ? new Int(result + 0) : undefined;
}

function comparison(left: number, right: number, operator: string): boolean | undefined {
  if (operator === "Lt") return left < right;
  if (operator === "Gt") return left > right;
  if (operator === "Eq") return left === right;
  if (operator === "LtE") return left <= right;
  if (operator === "GtE") return left >= right;
  return operator === "NotEq" ? left !== right : undefined;
}

const truth = (value: unknown): PyObject => (isTrue(value) ? True : False);

export const SHORTCUTS = {
  binary: (left: PyObject, right: PyObject, operator: string): PyObject =>
    arithmetic(left, right, operator) ?? numberBinOp(left, right, operator),

  inPlace: (left: PyObject, right: PyObject, operator: string): PyObject =>
    arithmetic(left, right, operator) ?? numberInplaceBinOp(left, right, operator),

  compare(left: PyObject, right: PyObject, operator: string): Outcome {
    const known =
      isPlainNumber(left) && isPlainNumber(right) ? comparison(left.v, right.v, operator) : undefined;
    if (known !== undefined) return known ? True : False;
    const result = richCompareBool(left, right, operator, true);
    return typeof result === "boolean" ? truth(result) : chain(result, truth);
  },

  isTrue: (value: unknown): boolean => value === True || (value !== False && isTrue(value)),
};

/** Points the compiler's output at `SHORTCUTS`, which it then needs in scope as `$shortcuts`. */
export function withShortcuts(javascript: string): string {
  return javascript
    .replaceAll("Sk.abstr.numberBinOp(", "$shortcuts.binary(")
    .replaceAll("Sk.abstr.numberInplaceBinOp(", "$shortcuts.inPlace(")
    .replaceAll("Sk.builtin.bool(Sk.misceval.richCompareBool(", "($shortcuts.compare(")
    .replaceAll("Sk.misceval.isTrue(", "$shortcuts.isTrue(");
}
