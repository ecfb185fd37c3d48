import { exception, isInt, Sk, type PyObject } from "../adapter.ts";

/** Skulpt repeats item by item, so a slip such as `"-" * 10**10` would use up the tab's memory. */
const MAX_LENGTH = 50_000_000;

type Sequence = PyObject & { v: { length: number } };
type Repeat = (this: Sequence, times: PyObject) => PyObject;

export function refuseIfTooLong(length: number): void {
  if (length > MAX_LENGTH) throw exception("MemoryError", "the value is too big");
}

export function repairSequences(): void {
  for (const type of [Sk.builtin.str, Sk.builtin.list, Sk.builtin.tuple]) {
    const repeat = (type.prototype as unknown as { sq$repeat: Repeat }).sq$repeat;
    const sq$repeat: Repeat = function (times) {
      if (isInt(times)) refuseIfTooLong(Number(times.v) * this.v.length);
      return repeat.call(this, times);
    };
    Sk.abstr.setUpSlots(type, { tp$as_sequence_or_mapping: true, sq$repeat });
  }
}
