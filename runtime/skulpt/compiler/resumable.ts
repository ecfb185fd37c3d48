// To pause, Skulpt's compiled code copies every local and temporary out of each function on the stack, and
// copies them all back to resume. A Pytch script does that every frame. Here the same code is turned into
// JavaScript generators, which keep their locals in place; to the rest of Skulpt the functions look the same.
import { Sk, type Outcome, type PyObject, type Suspension } from "../adapter.ts";

const PAUSING_FUNCTION =
  /=\(function([^(]*\([^)]*\)\{[^{}]*)var \$wakeFromSuspension = function[^]*?return susp;\};/g;
const WAKING = /if \(\$scope\d+\.\$wakingSuspension!==undefined\) \{ \$wakeFromSuspension\(\); \}( else )?/g;
const AFTER_CALL =
  /if \(\$ret && \$ret\.\$isSuspension\) \{ return \$saveSuspension\(\$ret,'[^']*',([$\w]+),[$\w]+\); \}/g;
const AT_LOOP = /var \$susp = \$saveSuspension\(\{data: \{type: 'Sk\.delay'\}.*?return \$susp;/g;

/** Rewrites the compiler's output, which then needs `resumable` in scope as `$resumable`. */
export function withGenerators(javascript: string): string {
  return javascript
    .replace(PAUSING_FUNCTION, "=$$resumable(function*$1")
    .replace(WAKING, "")
    .replace(
      AFTER_CALL,
      "while ($$ret && $$ret.$$isSuspension) { $$currLineNo = $1; yield $$ret; $$ret = $$ret.resume(); }",
    )
    .replace(AT_LOOP, "yield;");
}

/** Yields the suspension of a call that has paused, or nothing at a loop's yield point. */
type Steps = Generator<Suspension | undefined, PyObject>;

const NOTHING_AWAITED = Object.freeze({});

function suspend(steps: Steps, first: Suspension | undefined): Suspension {
  const suspension = new Sk.misceval.Suspension();
  const pausedBy = (cause: Suspension | undefined): Suspension => {
    suspension.data = cause ? cause.data : NOTHING_AWAITED;
    // Where Python cannot pause, as in `__str__`, Skulpt resumes an optional suspension at once.
    suspension.optional = cause ? cause.optional : true;
    return suspension;
  };
  suspension.resume = () => {
    const step = steps.next();
    return step.done ? step.value : pausedBy(step.value);
  };
  return pausedBy(first);
}

/** Compiled functions take two arguments at most: positional and keyword, or a generator and its closure. */
export function resumable(begin: (first: unknown, second: unknown) => Steps): typeof begin | object {
  return function (this: unknown, first: unknown, second: unknown): Outcome {
    const steps = begin.call(this, first, second);
    const step = steps.next();
    return step.done ? step.value : suspend(steps, step.value);
  };
}
