// Skulpt makes every number of a range at once, so `range(10**10)` would use up the tab's memory.
import { int, isInt, Sk, type Keywords, type PyObject, type PyRange } from "../adapter.ts";
import { refuseIfTooLong } from "./sequences.ts";

/** Ranges up to this length are left to Skulpt. */
const SHORT = 10_000;

/** Stands in for the array of a range's items, making each when it is read. */
function itemsOnDemand(start: number, step: number, length: number): PyObject[] {
  const itemAt = (index: number): PyObject => int(start + index * step);
  const indexOf = (key: string | symbol): number => (typeof key === "string" ? Number(key) : NaN);
  const slice = (): PyObject[] => {
    refuseIfTooLong(length);
    return Array.from({ length }, (_, index) => itemAt(index));
  };
  return new Proxy([], {
    get(array, key) {
      if (key === "length") return length;
      if (key === "slice") return slice;
      const index = indexOf(key);
      return index >= 0 && index < length ? itemAt(index) : Reflect.get(array, key);
    },
  });
}

/** The start, stop and step, if they are all ordinary whole numbers. */
function boundsOf(args: PyObject[]): [number, number, number] | undefined {
  const numbers = args.map((arg) => (isInt(arg) ? Number(arg.v) : NaN));
  if (numbers.length > 3 || !numbers.every(Number.isSafeInteger)) return undefined;
  const [start = 0, stop = 0, step = 1] = numbers.length === 1 ? [0, ...numbers] : numbers;
  return step === 0 ? undefined : [start, stop, step];
}

export function repairRanges(): void {
  const Range = Sk.builtin.range_;
  const { tp$new: make, tp$iter: iterate, sq$contains: contains } = Range.prototype;
  const long = new WeakSet<PyRange>();

  const Counter = Sk.abstr.buildIteratorClass<{ next: number; step: number; left: number }>(
    "range_iterator",
    {
      constructor: function ({ start, step, v }: PyRange) {
        Object.assign(this, { next: start, step, left: v.length });
      },
      iternext() {
        return this.left-- > 0 ? int((this.next += this.step) - this.step) : undefined;
      },
    },
  );

  Object.assign(Range.prototype, {
    tp$new(this: PyRange, args: PyObject[], keywords?: Keywords): PyRange {
      const [start, stop, step] = (!keywords?.length && boundsOf(args)) || [0, 0, 1];
      const length = Math.ceil((stop - start) / step);
      if (length <= SHORT) return make.call(this, args, keywords);
      const range = new Range(start, stop, step, itemsOnDemand(start, step, length));
      long.add(range);
      return range;
    },
    tp$iter(this: PyRange): PyObject {
      return long.has(this) ? new Counter(this) : iterate.call(this);
    },
    sq$contains(this: PyRange, item: PyObject): boolean {
      if (!long.has(this) || !isInt(item)) return contains.call(this, item);
      const index = (Number(item.v) - this.start) / this.step;
      return Number.isInteger(index) && index >= 0 && index < this.v.length;
    },
  });
}
