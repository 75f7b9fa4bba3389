// The loop that runs every step that is ready. Its links are fields of the Tasks
// and steps themselves, so that running a step allocates nothing.

import type { Outcome } from "./outcome.ts";

/** Whatever waits for a Task: a step, a listener or a block. */
export interface Waiter {
  /** The next to wait for the same Task. */
  next: Waiter | undefined;
  /** Takes the Task's outcome. Must not throw. */
  receive(outcome: Outcome): void;
}

/** A Task, as the queue sees it. */
export interface Source extends Waiter {
  outcome: Outcome | undefined;
  /** What waits for this Task, linked through `next`. */
  first: Waiter | undefined;
  last: Waiter | undefined;
}

/** Settled Tasks. They wait for nothing, so their `next` is free to link them. */
interface Queue {
  head: Source | undefined;
  tail: Source | undefined;
}

const resolved = /* @__PURE__ */ Promise.resolve();

// Made anew for each microtask, as writes to a young object are the cheapest.
let current: Queue | undefined;

/** Has the waiters of a settled Task run, but never before the caller returns. */
export function schedule(task: Source): void {
  const queue = current;
  if (!queue) later(task);
  else {
    if (queue.head && queue.tail) queue.tail.next = task;
    else queue.head = task;
    queue.tail = task;
  }
}

/** Schedules `task` in a microtask of its own, in the caller's async context. */
export function later(task: Source): void {
  resolved.then(() => {
    const queue = open();
    schedule(task);
    drain(queue);
  });
}

/** Gathers what is scheduled until `drain`. Only for the start of a microtask. */
export function open(): Queue {
  return current = { head: undefined, tail: undefined };
}

/** Runs the waiters of all scheduled Tasks, and of those that they settle. */
export function drain(queue: Queue): void {
  for (let task; (task = queue.head);) {
    // Only a settled Task is scheduled, and only Tasks are linked to it.
    const outcome = task.outcome as Outcome;
    queue.head = task.next as Source | undefined;
    let waiter = task.first;
    task.first = task.last = task.next = undefined;
    while (waiter) {
      const following = waiter.next;
      waiter.next = undefined;
      waiter.receive(outcome);
      waiter = following;
    }
  }
  current = undefined;
}

/** Waits with a function. An argument for it saves the caller a closure. */
export class Listener<Argument> implements Waiter {
  declare next: Waiter | undefined;
  declare fn: (outcome: Outcome, argument: Argument) => void;
  declare argument: Argument;

  constructor(fn: Listener<Argument>["fn"], argument: Argument) {
    this.next = undefined;
    this.fn = fn;
    this.argument = argument;
  }

  receive(outcome: Outcome): void {
    this.fn(outcome, this.argument);
  }
}
