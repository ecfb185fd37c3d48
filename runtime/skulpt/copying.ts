import { call, Sk, str, type Natives, type PyDict, type PyObject, type PyType } from "./adapter.ts";

const { builtin } = Sk;

/** An instance whose state is partly kept in JavaScript, as a sprite's is. */
export interface WithInstance extends PyObject {
  $instance?: { copyFor(duplicate: PyObject): unknown };
}

type CopyPart = (part: PyObject) => PyObject;

function emptyLike(original: PyObject): PyObject | undefined {
  const type = original.ob$type;
  const base = type.prototype.sk$builtinBase;
  const isContainer = base === builtin.list || base === builtin.dict || base === builtin.set;
  if (isContainer && !type.sk$klass && type !== base) return undefined;
  if (!isContainer && !(type.sk$klass && base === builtin.object)) return undefined;
  const empty = new type();
  if (type.sk$klass && isContainer) Reflect.apply(base as PyType, empty, []);
  return empty;
}

function fillDict(duplicate: PyDict, original: PyDict, copyPart: CopyPart): void {
  for (const [key, value] of original.$items()) duplicate.mp$ass_subscript(copyPart(key), copyPart(value));
}

function fill(duplicate: PyObject, original: WithInstance, copyPart: CopyPart): void {
  if (original instanceof builtin.list) duplicate.v = original.v.map(copyPart);
  if (original instanceof builtin.dict) fillDict(duplicate as PyDict, original, copyPart);
  if (original instanceof builtin.set && duplicate instanceof builtin.set) {
    for (const item of original.sk$asarray()) duplicate.set$add(copyPart(item));
  }
  if (original.ob$type.sk$klass) fillDict(duplicate.$d as PyDict, original.$d as PyDict, copyPart);
  original.$instance?.copyFor(duplicate);
}

/** The containers of `collections`, such as a deque or a Counter, can make shallow copies of themselves. */
function copyCollection(original: PyObject, copyPart: CopyPart): PyObject {
  const copier = original.ob$type.$typeLookup(str("copy"));
  if (!copier || original instanceof builtin.frozenset) return original;
  const duplicate = call(copier, original);
  if (duplicate instanceof builtin.dict) fillDict(duplicate, original as PyDict, copyPart);
  else if (Array.isArray(duplicate.v))
    duplicate.v = duplicate.v.map((item?: PyObject) => item && copyPart(item));
  return duplicate;
}

function copyWith(original: PyObject, copyPart: CopyPart, made?: Map<PyObject, PyObject>): PyObject {
  const duplicate = emptyLike(original);
  if (duplicate) {
    made?.set(original, duplicate);
    fill(duplicate, original, copyPart);
    return duplicate;
  }
  if (original instanceof builtin.tuple) {
    const items = original.v.map(copyPart);
    if (items.every((item, index) => item === original.v[index])) return original;
    return Object.assign(Object.create(Object.getPrototypeOf(original)), original, { v: items });
  }
  return copyCollection(original, copyPart);
}

/** Python's `copy.deepcopy`. Functions, classes, modules and immutable values are shared. */
export function deepCopy(root: PyObject, made = new Map<PyObject, PyObject>()): PyObject {
  const memo = new builtin.dict([]);
  const copyPart: CopyPart = (original) => {
    if (typeof original.v === "number" || typeof original.v === "string") return original;
    let duplicate = made.get(original);
    if (duplicate) return duplicate;
    const own = original.ob$type.$typeLookup(str("__deepcopy__"));
    if (own) memos.set(memo, made);
    duplicate = own ? call(own, original, memo) : copyWith(original, copyPart, made);
    made.set(original, duplicate);
    return duplicate;
  };
  return copyPart(root);
}

/** What has been copied so far, for a `__deepcopy__` that hands its `memo` on. */
const memos = new WeakMap<PyObject, Map<PyObject, PyObject>>();

export const COPY_NATIVES: Natives = {
  copy(original) {
    const own = original.ob$type.$typeLookup(str("__copy__"));
    return own ? call(own, original) : copyWith(original, (part) => part);
  },
  deepcopy: (original, memo) => deepCopy(original, memos.get(memo)),
};
