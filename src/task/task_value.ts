// A Task wraps one native promise, and each step is a `then` on it. Only a
// promise carries the async context of the code that added the step.

import { BRAND } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import type { MethodsOf } from "../base/methods_of.ts";
import { callable, misuse } from "../errors/misuse.ts";
import {
  isResult,
  none,
  option,
  type OptionValue,
  type ResultValue,
} from "../values/option_result_classes.ts";
import { Yielder } from "../values/yielder.ts";
import { chainingOn } from "./chainable.ts";
import {
  catches,
  continuing,
  FINALLY,
  MAP_ERR,
  neededInput,
  type Operation,
  ZIP,
} from "./operations.ts";
import {
  Bug,
  deliver,
  ignore,
  isBug,
  type Outcome,
  report,
  resultOrThrow,
  retractReport,
} from "./outcome.ts";
import { finishStep, stepThrew } from "./step_ending.ts";
import type { Task } from "./task.ts";
import { isThenable, promiseOf, whenSettled } from "./thenable.ts";

/** What the promise of a Task is resolved with: its outcome, now or later. */
type Resolution = Outcome | Promise<Outcome>;

let lastIdentity = 0;

/**
 * A Task. Its types and documentation are in api/. Its state is private, so that
 * freezing a Task does not stop it.
 */
export class TaskValue extends /* @__PURE__ */ chainingOn(Promise)
  implements MethodsOf<Task<unknown, unknown>> {
  #outcome: Outcome | undefined;
  /** Settles after the Task has ended. It rejects only if `#isAwaited`. */
  #promise: Promise<Outcome> | undefined;
  /** The Task that a last step has returned, whose outcome is this one's. */
  #successor: TaskValue | undefined;
  /** Whether a step, a block or a collection takes this Task's bug over. */
  #isFollowed = false;
  /** Whether `then` has been called. */
  #isAwaited = false;
  /** Keeps deep equality from taking any two Tasks for equal. */
  declare identity: unknown;

  /** Makes a Task that has ended, or one that `begin` will give its work. */
  constructor(outcome?: Outcome) {
    super();
    this.#outcome = outcome;
    this.identity = outcome ?? ++lastIdentity;
  }

  get [BRAND](): string {
    return "Task";
  }

  get [Symbol.toStringTag](): string {
    return "Task";
  }

  /** How the Task ended, if it has. */
  get outcome(): Outcome | undefined {
    return this.#outcome ?? this.#last().#outcome;
  }

  /** The end of the line of successors. */
  #last(): TaskValue {
    let last = this.#successor;
    if (!last) return this;
    while (last.#successor) last = last.#successor;
    return this.#successor = last;
  }

  /** Takes the work that has called `settle`, or whose promise will. */
  begin(work: Resolution): TaskValue {
    // Without an outcome, the work is still a promise.
    if (!this.#outcome) this.#promise = work as Promise<Outcome>;
    return this;
  }

  /** Ends the Task. Its promise must return or throw as this call does. */
  settle(outcome: Outcome): Outcome {
    this.#outcome = outcome;
    if (isBug(outcome)) {
      if (this.#isAwaited) throw deliver(outcome);
      if (!this.#isFollowed) report(outcome);
    }
    return outcome;
  }

  /**
   * Takes over the report of this Task's bug, and gives its outcome. If it has
   * none yet, the caller must wait for it.
   */
  follow(): Outcome | undefined {
    const { outcome } = this;
    this.#isFollowed = true;
    if (outcome && isBug(outcome)) retractReport(outcome);
    return outcome;
  }

  /** Follows the Task. The promise settles, either way, once it has ended. */
  ended(): Promise<unknown> {
    // An `await` reaches `then` a microtask late. A step on an ended Task waits
    // as long, so that the stack of its bug names who awaits it.
    return this.follow()
      ? (this.#promise ?? Promise.resolve()).then(ignore, ignore)
      : this.#promise!;
  }

  /** Follows the Task, and calls `fn` with its outcome. */
  onEnd<T>(fn: (outcome: Outcome) => T | Promise<T>): Promise<T> {
    const resume = (): T | Promise<T> => fn(this.outcome!);
    return this.ended().then(resume, resume);
  }

  step(op: Operation, fn: Callback): TaskValue {
    callable(op.name, fn);
    const next = new TaskValue();
    const resume = (): Resolution => {
      const input = this.outcome!;
      return input.ok === op.runsOnOk
        ? next.call(op, fn, input.ok ? input.value : input.error, input)
        : next.settle(input);
    };
    next.#promise = this.ended().then(resume, resume);
    return next;
  }

  chainFrom(result: ResultValue): TaskValue {
    return new TaskValue(result);
  }

  zip(other: unknown): TaskValue {
    const task = taskOf("zip", other);
    // Its bug keeps quiet until its turn.
    task.onEnd(ignore);
    return this.step(ZIP, () => task);
  }

  /** Calls `fn`, awaits what it returns, and ends the Task as `op` says. */
  call(
    op: Operation,
    fn: Callback,
    argument?: unknown,
    input?: Outcome,
  ): Resolution {
    let output: unknown;
    let isPending: boolean;
    try {
      output = fn(argument);
      isPending = isThenable(output);
      if (isPending) notItself(op.name, output, this);
    } catch (thrown) {
      return stepThrew(this, op, thrown);
    }
    return isPending
      ? this.wait(op, output, neededInput(op, input))
      : finishStep(this, op, output, input);
  }

  /** Awaits a thenable, and ends the Task as `op` says. */
  wait(op: Operation, output: unknown, input?: Outcome): Resolution {
    // The bug of a Task goes on as the same bug, so that it is reported once.
    if (output instanceof TaskValue && !catches(op)) {
      return this.#waitForTask(op, output, input);
    }
    return whenSettled(
      promiseOf(output),
      (value) => finishStep(this, op, value, input),
      (thrown) => stepThrew(this, op, thrown),
    );
  }

  #waitForTask(
    op: Operation,
    task: TaskValue,
    input: Outcome | undefined,
  ): Resolution {
    const hasEnded = task.follow();
    const last = task.#last();
    // With nothing left to do or to report, this Task hands over, so that a loop
    // keeps little more than a loop of promises does.
    if (
      !hasEnded && op.role === "next" && last !== this &&
      (this.#isFollowed || this.#isAwaited)
    ) {
      last.#isAwaited ||= this.#isAwaited;
      this.#successor = last;
      return task.#promise!;
    }
    const resume = (): Resolution => {
      const outcome = task.outcome!;
      return isBug(outcome)
        ? this.settle(outcome)
        : finishStep(this, op, outcome, input);
    };
    // A Task that is just being made stays pending, so a block that yields it in a
    // recursion lets the call stack unwind.
    return hasEnded && this.#promise
      ? resume()
      : task.ended().then(resume, resume);
  }

  // Forwarded as it is, so that V8 follows the promises to the async callers.
  then<T>(
    onResult?: ((result: ResultValue) => T) | null,
    onBug?: Callback | null,
  ): Promise<unknown> {
    const { outcome } = this;
    this.#isAwaited = this.#last().#isAwaited = true;
    // From now on a bug rejects it.
    let promise = this.#promise as Promise<ResultValue>;
    if (outcome) {
      const open = (): ResultValue => resultOrThrow(outcome);
      promise = (promise ?? Promise.resolve()).then(open, open);
    }
    return promise.then(onResult, onBug);
  }

  catch(onBug?: Callback | null): Promise<unknown> {
    return this.then(null, onBug);
  }

  finally(fn?: Callback | null): TaskValue {
    // A promise takes no callback here, and a Task stands in for one.
    const cleanup = callable("finally", fn ?? ignore);
    const next = new TaskValue();
    return next.begin(
      this.onEnd((input) =>
        next.call(FINALLY, () => cleanup(), undefined, input)
      ),
    );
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

  toTuple(): Promise<unknown> {
    return this.then(({ value, error }) => [value, error]);
  }

  [Symbol.iterator](): Yielder {
    const { outcome } = this;
    return outcome?.ok
      ? new Yielder(false, outcome.value)
      : new Yielder(true, this);
  }

  // It does not throw, as a logger may meet a Task.
  toJSON(): string {
    return "[Task: await it to get its Result]";
  }

  // Node, Deno, Bun and Chai honour this hook. Chai 4 passes no `inspect`.
  [Symbol.for("nodejs.util.inspect.custom")](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string = String,
  ): string {
    const { outcome } = this;
    return `Task { ${
      !outcome
        ? "<pending>"
        : isBug(outcome)
        ? "<bug>"
        : inspect(outcome, options)
    } }`;
  }
}

/** Calls `fn` now, and makes a Task of what it gives as `op` says. */
export function startTask(
  op: Operation,
  fn: Callback,
  input?: Outcome,
): TaskValue {
  const task = new TaskValue();
  return task.begin(task.call(op, fn, undefined, input));
}

/** Makes a Task of what a thenable gives, as `op` says. */
export function awaitAsTask(
  op: Operation,
  thenable: unknown,
  input?: Outcome,
): TaskValue {
  const task = new TaskValue();
  return task.begin(task.wait(op, thenable, input));
}

/** Makes a Task of a Result or a promise of one, or panics. */
export function taskOf(name: string, value: unknown): TaskValue {
  return value instanceof TaskValue
    ? value
    : isResult(value)
    ? new TaskValue(value)
    : isThenable(value)
    ? awaitAsTask(continuing(name), value)
    : refuseAsTask(name, value);
}

/** Panics, as `value` is nothing that a Task can be made of. */
export function refuseAsTask(name: string, value: unknown): never {
  misuse(name, "a Result, a Task or a promise of one", value);
}

/** Gives a promise that fulfils when `work` has ended. Its bug keeps quiet. */
export function whenEnded(work: unknown): Promise<void> {
  return work instanceof TaskValue
    ? work.onEnd(ignore)
    : whenSettled(promiseOf(work), ignore, ignore);
}

/** Panics if `task` is about to wait for itself, which would never end. */
export function notItself(name: string, other: unknown, task: TaskValue): void {
  if (other === task) misuse(name, "another Task to wait for", task);
}
