import type { AnyJob } from "../../values/api/carrier.ts";
import type { ErrOf } from "../../values/api/like.ts";
import type { Job } from "../job.ts";

/**
 * What the body of `Job.scoped` is given. Both tools work anywhere inside the
 * body: in collections, under `retry` and `timeout`, and in helpers. Run after
 * the scoped Job has ended, they panic and acquire nothing.
 *
 * @example Pass the tools to a helper
 * ```ts
 * import { Job, Ok, type ScopedTools } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const closed: string[] = [];
 * const open = ({ hold }: ScopedTools, name: string) =>
 *   hold(Job.succeed(name), () => closed.push(name));
 *
 * assertEquals(await Job.scoped((tools) => open(tools, "db")).run(), Ok("db"));
 * assertEquals(closed, ["db"]);
 * ```
 */
export interface ScopedTools {
  /**
   * Gives the Job that acquires a resource, which is disposed of when the scoped
   * Job ends. It must have `Symbol.asyncDispose` or `Symbol.dispose`.
   *
   * @example Hold a disposable resource
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * let isOpen = true;
   * const open = Job.succeed({ [Symbol.dispose]: () => isOpen = false });
   * const job = Job.scoped(({ hold }) => hold(open).map(() => isOpen));
   *
   * assertEquals(await job.run(), Ok(true));
   * assertEquals(isOpen, false);
   * ```
   */
  hold<A extends AnyJob<SelfDisposing>>(
    this: void,
    acquire: A,
  ): Job<A["~ok"], A["~err"]>;
  /**
   * Gives the Job that acquires a resource, which is released when the scoped Job
   * ends. If `acquire` is the one call that makes it, a resource that arrives
   * after cancellation is released too. An Err from `release` replaces a success of
   * the scoped Job, but not a failure.
   *
   * @example Fail to release
   * ```ts
   * import { Err, Job } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const job = Job.scoped(({ hold }) =>
   *   hold(Job.succeed("file"), () => Err("NotFlushed"))
   * );
   *
   * assertEquals(await job.run(), Err("NotFlushed"));
   * ```
   */
  hold<A extends AnyJob, Released>(
    this: void,
    acquire: A,
    release: (resource: A["~ok"]) => Released,
  ): Job<A["~ok"], A["~err"] | ReleaseError<Released>>;

  /**
   * Gives the Job that runs `step`. If that succeeds, even after cancellation,
   * and the body does not end in an Ok, `undo` is called with its value. An Err
   * from `undo` would be lost, so `undo` must handle its own.
   *
   * Do not pass the signal to the step's request. An aborted request gives no
   * value, so it is not undone, though the server may have acted on it.
   *
   * @example Keep a step when the body succeeds
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const seats = new Set<string>();
   * const reserve = Job.succeed("12A").inspect((seat) => seats.add(seat));
   * const job = Job.scoped(({ undoable }) =>
   *   undoable(reserve, (seat) => seats.delete(seat))
   * );
   *
   * assertEquals(await job.run(), Ok("12A"));
   * assertEquals([...seats], ["12A"]);
   * ```
   */
  undoable<A extends AnyJob, Undone>(
    this: [ReleaseError<Undone>] extends [never] ? unknown
      : "An undo may not give an Err: handle it with orElse",
    step: A,
    undo: (value: A["~ok"]) => Undone,
  ): Job<A["~ok"], A["~err"]>;
}

/**
 * The error of a `release` that returns `X`. An untyped one has none.
 *
 * @internal
 */
export type ReleaseError<X> = 0 extends 1 & Awaited<X> ? never : ErrOf<X>;

/**
 * What `await using` takes, wherever the program's types declare its symbols.
 *
 * @internal
 */
export type SelfDisposing = SymbolConstructor extends {
  readonly dispose: infer Sync extends symbol;
  readonly asyncDispose: infer Async extends symbol;
} ? Record<Sync, () => unknown> | Record<Async, () => unknown>
  : never;
