// Who holds a place in a Limiter, and who is next. A run that has waited goes
// on from a promise of its own, which keeps its async context. So it starts a
// moment after a place comes free, and may be cancelled in between. Until then
// it stays at the head of the queue, where nobody can overtake it.

import { Job, Ok } from "../../mod.ts";
import { QueueFullError } from "./errors.ts";
import { pacer } from "./pacer.ts";

type SomeJob = Job<unknown, unknown>;

/** One run's claim to a place. The queue is a ring of these. */
class Ticket {
  before: Ticket = this;
  after: Ticket = this;
  hasStarted = false;
  wake: ((result: Ok<void>) => void) | undefined;
}

/** The state of a Limiter. */
export interface Places {
  running(): number;
  waiting(): number;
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
  const pace = count < Infinity ? pacer(count, per, advance) : undefined;
  /** Stands before the first ticket and after the last. */
  const queue = new Ticket();
  let queued = 0;
  /** How many at the front of the queue have a place kept for them. */
  let promised = 0;
  let started = 0;

  const hasRoom = (): boolean =>
    started + promised < concurrency && (!pace || pace.allows(promised));

  function advance(): void {
    while (promised < queued && hasRoom()) promised++;
    if (promised) wake(queue.after);
    if (promised === queued) pace?.rest();
  }

  function wake(ticket: Ticket): void {
    ticket.wake?.(Ok());
    ticket.wake = undefined;
  }

  function dequeue(ticket: Ticket): void {
    ticket.before.after = ticket.after;
    ticket.after.before = ticket.before;
    ticket.before = ticket.after = ticket;
    queued--;
  }

  function start(ticket: Ticket, job: SomeJob): SomeJob {
    ticket.hasStarted = true;
    started++;
    pace?.record();
    advance();
    return job;
  }

  function arrive(ticket: Ticket, job: SomeJob): SomeJob {
    // The alarm may be overdue.
    advance();
    if (promised === queued && hasRoom()) {
      if (!queued) return start(ticket, job);
    } else if (queued - promised >= maxQueue) {
      return Job.fail(
        new QueueFullError({ maxQueue, message: "The queue is full" }),
      );
    }
    const turn = new Promise<Ok<void>>((resolve) => ticket.wake = resolve);
    ticket.before = queue.before;
    ticket.after = queue;
    queue.before = ticket.before.after = ticket;
    queued++;
    advance();
    // In an acquire, `andThen` calls back even after cancellation. No Job starts.
    return Job.from(() => turn).andThen(() =>
      Job.from(() => {
        dequeue(ticket);
        promised--;
        return start(ticket, job);
      })
    );
  }

  function leave(ticket: Ticket): void {
    if (ticket.hasStarted) started--;
    if (ticket.after !== ticket) {
      dequeue(ticket);
      // A place that was kept for it goes to the next, if there is one.
      promised = Math.min(promised, queued);
      // An enclosing `Job.using` waits for an acquire, even a cancelled one.
      wake(ticket);
    }
    advance();
  }

  return {
    running: () => started + promised,
    waiting: () => queued - promised,
    // Not `Job.using`, which would make a cancelled run wait for any acquire
    // inside it. Nothing is taken until the `finally` is in force.
    hold: (job) =>
      Job.from(() => {
        const ticket = new Ticket();
        return Job.from(() => arrive(ticket, job)).finally(() => leave(ticket));
      }),
  };
}
