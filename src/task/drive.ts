import { isOption, ok } from "../values/option_result_classes.ts";
import type { Block } from "../values/sync_block.ts";
import { Bug, isBug, type Outcome, see } from "./outcome.ts";
import type { Waiter } from "./queue.ts";
import { NewTask, notItself, TaskValue } from "./runtime.ts";

/**
 * Makes a Task of what a block yields or returns. It is told when the block is
 * leaving early, as what it yields then is cleanup.
 */
type Enter = (name: string, value: unknown, leaving: boolean) => TaskValue;

/** May answer an outcome with the one that the block must leave with. */
type Halt = (outcome: Outcome) => Outcome | false;

class Driver implements Waiter {
  declare next: Waiter | undefined;
  declare name: string;
  declare block: Block;
  declare enter: Enter;
  declare halt: Halt | undefined;
  declare task: TaskValue;
  /** Why the block is leaving early. The first reason stands. */
  declare exit: Outcome | undefined;

  constructor(name: string, block: Block, enter: Enter, halt?: Halt) {
    this.next = this.exit = undefined;
    this.name = name;
    this.block = block;
    this.enter = enter;
    this.halt = halt;
    this.task = new NewTask();
  }

  /** Resumes the block with the outcome of what it yielded. */
  receive(outcome: Outcome): void {
    const { block } = this;
    const reason = (!this.exit && this.halt?.(outcome)) ||
      (outcome.ok === false && outcome);
    if (reason) this.exit ??= reason;
    try {
      // An async generator answers with a promise.
      const step = (reason
        ? block.return(undefined)
        : isBug(outcome)
        ? block.throw(see(outcome))
        : block.next(outcome.value)) as
          | (IteratorResult<unknown> & { then?: undefined })
          | Promise<IteratorResult<unknown>>;
      if (step.then) {
        step.then(this.proceed.bind(this), this.crash.bind(this));
      } else this.proceed(step);
    } catch (thrown) {
      this.crash(thrown);
    }
  }

  /** Waits for what the block has yielded, or ends with what it has returned. */
  proceed({ done, value }: IteratorResult<unknown>): void {
    const { name, task, exit } = this;
    if (done && exit) return task.settle(exit);
    try {
      notItself(name, value, task);
      if (!done) {
        const failed = !(value instanceof TaskValue) && isOption(value);
        this.enter(name, failed ? value.okOr(value) : value, !!exit).link(this);
        return;
      }
      const last = this.enter(name, value === undefined ? ok() : value, false);
      // A bug goes by a listener, which takes back the report of `last`.
      if (last.outcome && !isBug(last.outcome)) task.settle(last.outcome);
      else last.forward(task);
    } catch (thrown) {
      // A misuse is thrown at the `yield*`, so that the block cleans up.
      if (done) this.crash(thrown);
      else this.receive(new Bug(thrown));
    }
  }

  crash(thrown: unknown): void {
    this.task.settle(new Bug(thrown));
  }
}

/** Runs the block of a Task or a Job, sync or async, to its end. */
export function drive(
  name: string,
  block: Block,
  enter: Enter,
  halt?: Halt,
): TaskValue {
  const driver = new Driver(name, block, enter, halt);
  driver.receive(ok());
  return driver.task;
}
