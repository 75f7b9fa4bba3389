// Who holds a place in a Limiter, and who is next. A run that has waited goes
// on from a promise of its own, which keeps its async context. So it starts a
// moment after it is called, and may be cancelled in between.

import { Job, Ok } from "../../mod.ts";
import { QueueFullError } from "./errors.ts";
import { pacer } from "./pacer.ts";

type SomeJob = Job<unknown, unknown>;

/** One run's claim to a place. The queue is a ring of these. */
interface Ticket {
  stage?: "waiting" | "called" | "started";
  wake?: (result: Ok<void>) => void;
  before?: Ticket;
  after?: Ticket;
}

/** The state of a Limiter. */
export interface Places {
  running: number;
  waiting: number;
  /** Gives the Job that runs `job` while it holds a place. */
  hold(job: SomeJob): SomeJob;
}

/** Makes the state of a Limiter. A limit that does not apply is Infinity. */
export function places(
  concurrency: number,
  count: number,
  per: number,
  maxQueue: number,
): Places {
  const pace = count < Infinity ? pacer(count, per, callNext) : undefined;
  /** Stands before the first ticket and after the last. */
  const queue: Ticket = {};
  queue.before = queue.after = queue;
  /** The runs that have been given a place, and have not started yet. */
  let called = 0;

  const hasRoom = (): boolean =>
    state.running < concurrency && (!pace || pace.allows(called));

  function dequeue(ticket: Ticket): void {
    ticket.before!.after = ticket.after!;
    ticket.after!.before = ticket.before!;
    // A run that lasts must not keep those that waited behind it in memory.
    ticket.before = ticket.after = queue;
    state.waiting--;
    // A cancelled run is woken too: `Job.using` waits for an acquire to end.
    ticket.wake!(Ok());
  }

  function call(ticket: Ticket): void {
    ticket.stage = "called";
    state.running++;
    called++;
  }

  function callNext(): void {
    while (state.waiting && hasRoom()) {
      call(queue.after!);
      dequeue(queue.after!);
    }
    if (!state.waiting) pace?.rest();
  }

  function start(ticket: Ticket, job: SomeJob): SomeJob {
    ticket.stage = "started";
    called--;
    pace?.record();
    callNext();
    return job;
  }

  function arrive(ticket: Ticket, job: SomeJob): SomeJob {
    // The alarm may be overdue.
    callNext();
    if (!state.waiting && hasRoom()) {
      // Otherwise it would overtake those that were called.
      if (!called) {
        call(ticket);
        return start(ticket, job);
      }
    } else if (state.waiting >= maxQueue) {
      return Job.fail(
        new QueueFullError({ maxQueue, message: "The queue is full" }),
      );
    }
    const turn = new Promise<Ok<void>>((wake) => ticket.wake = wake);
    ticket.stage = "waiting";
    ticket.before = queue.before!;
    ticket.after = queue;
    queue.before = ticket.before.after = ticket;
    state.waiting++;
    callNext();
    // In an acquire, `andThen` calls back even after cancellation. No Job starts.
    return Job.from(() => turn).andThen(() =>
      Job.from(() => start(ticket, job))
    );
  }

  function leave(ticket: Ticket): void {
    if (ticket.stage === "waiting") dequeue(ticket);
    else if (ticket.stage) state.running--;
    if (ticket.stage === "called") called--;
    callNext();
  }

  const state: Places = {
    running: 0,
    waiting: 0,
    // Not `Job.using`, which would make a cancelled run wait for any acquire
    // inside it. Nothing is taken until the `finally` is in force.
    hold: (job) =>
      Job.from(() => {
        const ticket: Ticket = {};
        return Job.from(() => arrive(ticket, job)).finally(() => leave(ticket));
      }),
  };
  return state;
}
