// `Job.scoped`, and the `hold` and `undoable` that its body is given.

import type { Callback } from "../../base/callback.ts";
import { read } from "../../base/foreign_value.ts";
import { callable, misuse } from "../../errors/misuse.ts";
import { panic } from "../../errors/panic.ts";
import { Bug, type Outcome } from "../../task/outcome.ts";
import type { TaskValue } from "../../task/task_value.ts";
import { isBlock } from "../../values/sync_block.ts";
import { planArgument } from "../arguments.ts";
import { afterRelease, cleanUp } from "../engine/cleanup.ts";
import type { Fiber } from "../engine/fiber.ts";
import { PendingWork } from "../engine/pending_work.ts";
import { control, type Next, type Plan } from "../engine/plan.ts";
import { naming } from "../engine/stack_traces.ts";
import { runBlock } from "./block.ts";

/** A release or an undo, and the value that it is for. */
interface Cleanup {
  readonly kind: "hold" | "undoable";
  readonly fn: Callback;
  readonly value: unknown;
}

/** What one run of a scoped Job has acquired. */
class Holdings {
  /** The acquires in flight, and the work that has been left behind. */
  readonly pending = new PendingWork();
  /** In the order in which their values came. */
  readonly #cleanups: Cleanup[] = [];
  #isClosed = false;
  #hasSucceeded = false;

  /** The plan that runs `job`, and keeps `fn` to call with its value. */
  keep(kind: Cleanup["kind"], job: unknown, fn: Callback): Plan {
    const acquire = planArgument(kind, job);
    callable(kind, fn);
    return control((fiber) => {
      if (this.#isClosed) {
        panic(`Cannot run ${kind} as its Job.scoped has ended`);
      }
      const take = (acquired: Outcome): void => {
        if (!acquired.ok) return;
        this.#cleanups.push({ kind, fn, value: acquired.value });
      };
      const receiveLate = (arriving: TaskValue): void =>
        this.pending.add(arriving.onEnd(take));

      // Counted, as this may be a run by hand that the body does not wait for.
      this.pending.begin();
      fiber.push((acquired) => {
        this.pending.end();
        // What cannot be disposed of panics now, before it is used.
        if (acquired.ok && fn === dispose) disposerOf(acquired.value);
        take(acquired);
        return acquired;
      }, { take: receiveLate, undoes: kind === "undoable" });
      return acquire;
    });
  }

  /**
   * Counts the body as a success if `arriving` gives an Ok. That is the late value
   * of a scoped Job that is itself a step, and is undone as a whole by its owner.
   */
  succeedWith(arriving: TaskValue): void {
    this.pending.add(arriving.onEnd(({ ok }) => this.#hasSucceeded ||= !!ok));
  }

  /** Runs the cleanups, last first, after a body that has given `bodyOutcome`. */
  close(fiber: Fiber, bodyOutcome: Outcome): Next {
    let outcome = bodyOutcome;
    if (bodyOutcome.ok) this.#hasSucceeded = true;

    // A cleanup can leave work behind too, so each waits for what came before.
    const next = (): Next => this.pending.waitThen(fiber, runLast);

    const runLast = (): Next => {
      this.#isClosed = true;
      let cleanup = this.#cleanups.pop();
      while (this.#hasSucceeded && cleanup?.kind === "undoable") {
        cleanup = this.#cleanups.pop();
      }
      if (!cleanup) return outcome;
      const { kind, fn, value } = cleanup;
      return cleanUp(fiber, () => fn(value), (cleaned) => {
        const isFailedUndo = kind === "undoable" && cleaned.ok === false;
        outcome = isFailedUndo
          ? refuseErr(cleaned)
          : afterRelease(outcome, cleaned);
        return next();
      });
    };

    return next();
  }
}

/** The Panic for an undo that gave an Err, which would otherwise be lost. */
function refuseErr(failure: Outcome): Bug {
  try {
    misuse("undoable", "an undo that handles its own Err", failure);
  } catch (thrown) {
    return new Bug(thrown);
  }
}

/** Gives the method by which `await using` would dispose of `resource`. */
function disposerOf(resource: unknown): Callback {
  for (const name of ["asyncDispose", "dispose"]) {
    // Where a runtime lacks the symbol, bundlers use a registered one.
    const key = Reflect.get(Symbol, name) ?? Symbol.for(`Symbol.${name}`);
    const method = read(resource, key);
    if (typeof method === "function") return () => method.call(resource);
  }
  misuse("hold", "a release function or a disposable resource", resource);
}

/** The release of a `hold` that was given none. */
async function dispose(resource: unknown): Promise<void> {
  await disposerOf(resource)();
}

/** The plan of `Job.scoped`. `toJob` makes a Job of a plan. */
export function scoped(body: Callback, toJob: (plan: Plan) => unknown): Plan {
  const name = "Job.scoped";
  const addName = naming(callable(name, body).name);

  return control((fiber) => {
    const holdings = new Holdings();
    const hold = (acquire: unknown, release: Callback = dispose): unknown =>
      toJob(holdings.keep("hold", acquire, release));
    const undoable = (step: unknown, undo: Callback): unknown =>
      toJob(holdings.keep("undoable", step, undo));

    const { scope, surroundings: outer } = fiber;
    fiber.pushPassing((outcome) => {
      fiber.surroundings = outer;
      return outcome;
    });
    fiber.pushPassing(
      (outcome) => holdings.close(fiber, outcome),
      (arriving) => {
        // Otherwise only a part has timed out, and the body has gone on without it.
        if (scope.isCancelled) holdings.succeedWith(arriving);
      },
    );
    holdings.pending.collectFrom(fiber);

    const output = body({ hold, undoable });
    return isBlock(output)
      ? runBlock(fiber, name, output, addName)
      : fiber.enter(name, output);
  });
}
