import { exception, isInt, Sk, type PyObject } from "../adapter.ts";

type Division = (this: PyObject, divisor: PyObject) => PyObject;

const WholeNumber = Sk.builtin.int_ as unknown as new (value: number | bigint) => PyObject;

function remainder(dividend: bigint, divisor: bigint): bigint {
  if (divisor === 0n) throw exception("ZeroDivisionError", "integer division or modulo by zero");
  return ((dividend % divisor) + divisor) % divisor;
}

const quotient = (dividend: bigint, divisor: bigint): bigint =>
  (dividend - remainder(dividend, divisor)) / divisor;

/** Past 2**53, Skulpt's `//` and `%` round towards zero, as JavaScript's do. */
export function repairDivision(): void {
  const integers = Sk.builtin.int_.prototype as unknown as Record<string, Division>;
  for (const [slot, exact] of Object.entries({ nb$remainder: remainder, nb$floor_divide: quotient })) {
    const original = integers[slot]!;
    integers[slot] = function (divisor) {
      if ((typeof this.v === "number" && typeof divisor.v === "number") || !isInt(divisor))
        return original.call(this, divisor);
      const result = exact(BigInt(this.v as number), BigInt(divisor.v));
      return new WholeNumber(Number.isSafeInteger(Number(result)) ? Number(result) : result);
    };
  }
}
