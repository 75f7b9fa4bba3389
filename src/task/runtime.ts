// A Task is a node in a graph of steps, not a promise. A step links itself to
// the Task before it, and nothing links back, so a settled Task holds on to
// nothing upstream. One loop runs all steps that are ready; a native promise is
// made only for `then`.

import { BRAND } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { maker } from "../base/maker.ts";
import { recover } from "../errors/catching.ts";
import { callable, misuse } from "../errors/misuse.ts";
import {
  isResult,
  none,
  option,
  type OptionValue,
  type ResultValue,
} from "../values/option_result_classes.ts";
import { Yielder } from "../values/yielder.ts";
import { awaitPromise } from "./awaiter.ts";
import { Chain } from "./chain.ts";
import { catches, keep, MAP_ERR, type Op, op, replace } from "./ops.ts";
import { Bug, isBug, type Outcome, report, retract, see } from "./outcome.ts";
import {
  later,
  Listener,
  schedule,
  type Source,
  type Waiter,
} from "./queue.ts";

// The internal callbacks of `always` return an outcome or a Task.
const ALWAYS = /* @__PURE__ */ op("", null, (output) => output as Outcome);
const FINALLY = /* @__PURE__ */ op("finally", null, keep);

/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (typeof value === "object" || typeof value === "function") &&
    // Any object can be asked for a key.
    typeof (value as PromiseLike<unknown> | null)?.then === "function";
}

/** A Task. Its types and documentation are in chaining.ts and methods.ts. */
export class TaskValue extends Chain implements Source {
  declare outcome: Outcome | undefined;
  declare first: Waiter | undefined;
  declare last: Waiter | undefined;
  declare next: Waiter | undefined;
  /** What this step does. */
  declare op: Op;
  /** The step's callback until it starts, then its input while it awaits. */
  declare held: Callback | Outcome | undefined;

  get [BRAND](): string {
    return "Task";
  }

  step(op: Op, fn: Callback): TaskValue {
    const step = new NewTask(undefined, op, callable(op.name, fn));
    this.link(step);
    return step;
  }

  unit(result: ResultValue): TaskValue {
    return new NewTask(result);
  }

  hold(other: unknown): TaskValue {
    return observed(taskOf("zip", other));
  }

  /** Adds a step that sees any outcome, a bug too, and gives the next. */
  always(fn: (outcome: Outcome) => Outcome | TaskValue): TaskValue {
    // `receive` passes the outcome to a step that has no side.
    return this.step(ALWAYS, fn as Callback);
  }

  /** Calls `fn`, which must not throw, with the outcome and `argument`. */
  listen<Argument>(
    fn: (outcome: Outcome, argument: Argument) => void,
    argument?: Argument,
  ): void {
    // A function that takes an argument is given one.
    this.link(new Listener(fn, argument as Argument));
  }

  /** Ends `task` as this Task ends. */
  forward(task: TaskValue): void {
    this.listen(settle, task);
  }

  link(waiter: Waiter): void {
    if (this.last) this.last.next = waiter;
    else {
      this.first = waiter;
      if (this.outcome) {
        if (isBug(this.outcome)) retract(this.outcome);
        later(this);
      }
    }
    this.last = waiter;
  }

  /** Ends the Task, unless it has ended. */
  settle(outcome: Outcome): void {
    if (this.outcome) return;
    this.outcome = outcome;
    // These may hold an `errMap` or an input, and with it what came before.
    this.op = ALWAYS;
    this.held = undefined;
    if (this.first) schedule(this);
    else if (isBug(outcome)) report(outcome);
  }

  /** Runs this step, as the Task before it has ended. */
  receive(input: Outcome): void {
    const { op } = this;
    // Only a step receives, and it holds its callback until now.
    const fn = this.held as Callback;
    this.held = undefined;
    if (op.side === null) this.call(fn, input, input);
    else if (input.ok !== op.side) this.settle(input);
    else this.call(fn, input.ok ? input.value : input.error, input);
  }

  /** Calls `fn`, awaits what it returns, and ends as `op` says. */
  call(fn: Callback, argument: unknown, input?: Outcome): TaskValue {
    try {
      const output = fn(argument);
      if (!isThenable(output)) this.finish(output, input);
      else {
        this.held = input;
        notItself(this.op.name, output, this);
        if (output instanceof TaskValue && !catches(this.op)) {
          output.listen(adopt, this);
        } else awaitPromise(this, output);
      }
    } catch (thrown) {
      this.threw(thrown);
    }
    return this;
  }

  /** Ends the step with its callback's output, unless a Job has cancelled it. */
  finish(output: unknown, input: unknown): void {
    if (this.outcome) return;
    // An op reads `input` only on its own side, where that is a Result.
    const result = input as ResultValue;
    const { op } = this;
    try {
      const outcome = op.finish(output, result, op.name);
      if (outcome) this.settle(outcome);
      // Only an op with an `errMap` refuses a value.
      else this.fail(op.errMap as Callback, result.value);
    } catch (thrown) {
      this.settle(new Bug(thrown));
    }
  }

  /** Ends the step with the output that it has awaited. */
  fulfilled(output: unknown): void {
    this.finish(output, this.held);
  }

  /** Ends the step with what its callback threw. */
  threw(thrown: unknown): void {
    const { op } = this;
    if (catches(op)) this.fail(recover.bind(null, op.errMap), thrown);
    else this.settle(new Bug(thrown));
  }

  /** Ends the step with the error that `errMap` makes. */
  fail(errMap: Callback, cause: unknown): void {
    this.op = MAP_ERR;
    this.call(errMap, cause);
  }

  then(
    onResult?: ((result: ResultValue) => unknown) | null,
    onBug?: Callback | null,
  ): Promise<unknown> {
    return new Promise((resolve, reject) =>
      this.listen((outcome) => {
        try {
          if (isBug(outcome)) {
            const thrown = see(outcome);
            if (typeof onBug !== "function") throw thrown;
            resolve(onBug(thrown));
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

// Listeners that are given their Task cost less than closures.

function settle(outcome: Outcome, task: TaskValue): void {
  task.settle(outcome);
}

function adopt(outcome: Outcome, step: TaskValue): void {
  if (isBug(outcome)) step.settle(outcome);
  else step.fulfilled(outcome);
}

/** Makes a Task: one that has ended, one that `settle` will end, or a step. */
export const NewTask: new (
  outcome?: Outcome,
  op?: Op,
  fn?: Callback,
) => TaskValue = /* @__PURE__ */ maker(
  TaskValue,
  function (outcome?: Outcome, op: Op = ALWAYS, fn?: Callback) {
    this.outcome = outcome;
    this.first = this.last = this.next = undefined;
    this.op = op;
    this.held = fn;
  },
);

/** Calls `fn` now, and makes a Task of what it gives as `op` says. */
export function start(
  op: Op,
  fn: Callback,
  argument?: unknown,
  input?: Outcome,
): TaskValue {
  return new NewTask(undefined, op).call(fn, argument, input);
}

/** Makes a Task of a Result or a promise of one, or panics. */
export function taskOf(name: string, value: unknown): TaskValue {
  return value instanceof TaskValue
    ? value
    : isResult(value)
    ? new NewTask(value)
    : isThenable(value)
    ? start(op(name, true, replace), () => value)
    : misuse(name, "a Result, a Task or a promise of one", value);
}

/** Panics if `task` is about to wait for itself, which would never end. */
export function notItself(name: string, other: unknown, task: TaskValue): void {
  if (other === task) misuse(name, "another Task to wait for", task);
}

/** Looks at `task`, so that a bug in it is not reported as unhandled. */
export function observed(task: TaskValue): TaskValue {
  task.listen(() => {});
  return task;
}
