// A Task is a node in a graph of steps, not a promise. A step links itself to
// the Task before it, and nothing links back, so a settled Task holds on to
// nothing upstream. One loop runs all steps that are ready; a native promise is
// made only for `then`.

import { BRAND } from "../common/brand.ts";
import type { Callback } from "../common/types.ts";
import {
  isResult,
  none,
  option,
  type OptionValue,
  type ResultValue,
} from "../common/values.ts";
import { Yielder } from "../common/yielder.ts";
import { recover } from "../errors/catching.ts";
import { callable, misuse } from "../errors/misuse.ts";
import { Chain, keep, MAP_ERR, type Op, op, replace } from "./chain.ts";
import { Bug, type Outcome, report, retract } from "./outcome.ts";

// The internal callbacks of `always` return an outcome, a Task or nothing.
const ALWAYS = /* @__PURE__ */ op("", null, (output) => output as Outcome);
const FINALLY = /* @__PURE__ */ op("finally", null, keep);

// The settled Tasks whose steps are ready, linked through `next`.
let head: TaskValue | undefined;
let tail: TaskValue | undefined;
let draining = false;

function schedule(task: TaskValue): void {
  if (draining) {
    if (head && tail) tail.next = task;
    else head = task;
    tail = task;
  } else {
    // A microtask for each chain, so that each keeps its own async context.
    Promise.resolve().then(() => {
      draining = true;
      schedule(task);
      drain();
    });
  }
}

function drain(): void {
  while (head) {
    const task = head;
    let step = task.first;
    head = task.next;
    task.first = task.last = task.next = undefined;
    while (step) {
      const following = step.next;
      step.next = undefined;
      // Only a settled Task is scheduled.
      step.receive(task.outcome as Outcome);
      step = following;
    }
  }
  tail = undefined;
  draining = false;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Any value can be asked for a key.
  return typeof (value as PromiseLike<unknown> | undefined)?.then ===
    "function";
}

/** A Task. Its types and documentation are in methods.ts and chaining.ts. */
export class TaskValue extends Chain {
  declare outcome: Outcome | undefined;
  /** The steps that wait for this Task, linked through `next`. */
  declare first: TaskValue | undefined;
  declare last: TaskValue | undefined;
  /** The next step of the same Task; once settled, the next Task in the queue. */
  declare next: TaskValue | undefined;
  /** What this step does, until it has started. */
  declare op: Op | undefined;
  declare fn: Callback | undefined;

  constructor(outcome?: Outcome, op?: Op, fn?: Callback) {
    super();
    this.outcome = outcome;
    this.first = this.last = this.next = undefined;
    this.op = op;
    this.fn = fn;
  }

  get [BRAND](): string {
    return "Task";
  }

  step(op: Op, fn: Callback): TaskValue {
    const step = new TaskValue(undefined, op, callable(op.name, fn));
    if (this.last) this.last.next = step;
    else {
      this.first = step;
      if (this.outcome) {
        if (this.outcome instanceof Bug) retract(this.outcome);
        schedule(this);
      }
    }
    return this.last = step;
  }

  unit(result: ResultValue): TaskValue {
    return new TaskValue(result);
  }

  hold(other: unknown): TaskValue {
    return observed(taskOf("zip", other));
  }

  /** Adds a step that sees any outcome, a bug too, and may give the next. */
  always(fn: (outcome: Outcome) => Outcome | TaskValue | void): TaskValue {
    // `receive` passes the outcome to a step that has no side.
    return this.step(ALWAYS, fn as Callback);
  }

  /** Ends the Task, unless it has ended. */
  settle(outcome: Outcome): void {
    if (this.outcome) return;
    this.outcome = outcome;
    if (this.first) schedule(this);
    else if (outcome instanceof Bug) report(outcome);
  }

  /** Runs this step, as the Task before it has ended. */
  receive(input: Outcome): void {
    // Only a Task made by `step` receives, and it has both.
    const { op, fn } = this as { op: Op; fn: Callback };
    this.op = this.fn = undefined;
    if (op.side === null) this.call(op, fn, input, input);
    else if (input.ok !== op.side) this.settle(input);
    else this.call(op, fn, input.ok ? input.value : input.error, input);
  }

  /** Calls `fn`, awaits what it returns, and ends as `op` says. */
  call(op: Op, fn: Callback, argument?: unknown, input?: Outcome): TaskValue {
    try {
      const output = fn(argument);
      if (output === this) misuse(op.name, "another Task to wait for", this);
      if (output instanceof TaskValue && !op.errMap) {
        output.always((outcome) => {
          if (outcome instanceof Bug) this.settle(outcome);
          else this.finish(op, outcome, input);
        });
      } else if (isThenable(output)) {
        // These callbacks start a microtask, so the next steps can run in it.
        Promise.resolve(output).then((value) => {
          draining = true;
          this.finish(op, value, input);
          drain();
        }, (thrown) => {
          draining = true;
          this.threw(op, thrown);
          drain();
        });
      } else this.finish(op, output, input);
    } catch (thrown) {
      this.threw(op, thrown);
    }
    return this;
  }

  finish(op: Op, output: unknown, input: Outcome | undefined): void {
    try {
      // An op reads `input` only on its own side, where that is a Result.
      this.settle(op.finish(output, input as ResultValue, op.name));
    } catch (thrown) {
      this.settle(new Bug(thrown));
    }
  }

  threw({ errMap }: Op, thrown: unknown): void {
    if (errMap) this.call(MAP_ERR, () => recover(thrown, errMap));
    else this.settle(new Bug(thrown));
  }

  then(
    onResult?: ((result: ResultValue) => unknown) | null,
    onBug?: Callback | null,
  ): Promise<unknown> {
    return new Promise((resolve, reject) =>
      this.always((outcome) => {
        try {
          if (outcome instanceof Bug) {
            outcome.seen = true;
            retract(outcome);
            if (typeof onBug !== "function") throw outcome.thrown;
            resolve(onBug(outcome.thrown));
          } else {
            resolve(
              typeof onResult === "function" ? onResult(outcome) : outcome,
            );
          }
        } catch (thrown) {
          reject(thrown);
        }
      })
    );
  }

  catch(onBug?: Callback | null): Promise<unknown> {
    return this.then(null, onBug);
  }

  finally(fn?: Callback | null): TaskValue {
    // A promise takes no callback here, and a Task stands in for one.
    const cleanup = callable("finally", fn ?? (() => {}));
    return this.step(FINALLY, () => cleanup());
  }

  peek(): OptionValue {
    return this.outcome instanceof Bug ? none : option(this.outcome);
  }

  match(arms: Record<string, Callback>): Promise<unknown> {
    return this.then((result) => result.match(arms));
  }

  matchTag(arms: Record<string, Callback>): Promise<unknown> {
    return this.then((result) => result.matchTag(arms));
  }

  unwrap(): Promise<unknown> {
    return this.then((result) => result.unwrap());
  }

  unwrapErr(): Promise<unknown> {
    return this.then((result) => result.unwrapErr());
  }

  expect(message: string): Promise<unknown> {
    return this.then((result) => result.expect(message));
  }

  unwrapOr(fallback: unknown): Promise<unknown> {
    return this.then((result) => result.unwrapOr(fallback));
  }

  unwrapOrElse(fn: Callback): Promise<unknown> {
    return this.then((result) => result.unwrapOrElse(fn));
  }

  orThrow(errMap?: Callback): Promise<unknown> {
    return (errMap === undefined
      ? this
      : this.step(MAP_ERR, callable("orThrow", errMap)))
      .then((result) => result.orThrow());
  }

  toOption(): Promise<unknown> {
    return this.then((result) => result.toOption());
  }

  [Symbol.iterator](): Yielder {
    return this.outcome?.ok
      ? new Yielder(false, this.outcome.value)
      : new Yielder(true, this);
  }
}

/** Calls `fn` now, and makes a Task of what it gives as `op` says. */
export function start(op: Op, fn: Callback, argument?: unknown): TaskValue {
  return new TaskValue().call(op, fn, argument);
}

/** Makes a Task of a Result or a promise of one, or panics. */
export function taskOf(name: string, value: unknown): TaskValue {
  return value instanceof TaskValue
    ? value
    : isResult(value)
    ? new TaskValue(value)
    : isThenable(value)
    ? start(op(name, true, replace), () => value)
    : misuse(name, "a Result, a Task or a promise of one", value);
}

/** Looks at `task`, so that a bug in it is not reported as unhandled. */
export function observed(task: TaskValue): TaskValue {
  task.always(() => {});
  return task;
}
