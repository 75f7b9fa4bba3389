import type { Callback } from "../base/callback.ts";
import type { Job } from "../job/job.ts";
import { type JobValue, newJob } from "../job/job_value.ts";
import type { AnyJobLike, ErrOf, OkOf } from "../values/api/like.ts";
import type { MemoKey, MemoOptions } from "./api/memo_options.ts";
import {
  demand,
  demandCallback,
  demandCount,
  demandDuration,
  demandObject,
} from "./arguments.ts";
import { KeptValues } from "./kept_values.ts";
import { SharedRuns } from "./shared_runs.ts";

/**
 * A function that gives a Job, whose runs with the same key share their work.
 *
 * @typeParam Args Its parameters.
 * @typeParam T The type of the value.
 * @typeParam E The type of the error.
 *
 * @example Share one load
 * ```ts
 * import { Job, Jobs, Ok } from "@turnout/core";
 * import { Memo } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * let loads = 0;
 * const user: Memo<[id: string], number, never> = Memo((_id: string) =>
 *   Job.sleep(1).map(() => ++loads)
 * );
 *
 * assertEquals(await Jobs.traverse(["7", "7"], user).run(), Ok([1, 1]));
 * ```
 */
export interface Memo<Args extends unknown[], T, E> {
  /** Gives the Job that takes a kept value, or joins or starts the work. */
  (...args: Args): Job<T, E>;
  /**
   * Drops the value of a key. A run in flight goes on for those who wait for it,
   * but is neither joined nor kept.
   *
   * @example Load again after a write
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { Memo } from "@turnout/core/policy";
   * import { assertEquals } from "@std/assert";
   *
   * const names = new Map([["7", "Ada"]]);
   * const name = Memo((id: string) => Job.succeed(names.get(id)), { ttl: 60_000 });
   * assertEquals(await name("7").run(), Ok("Ada"));
   *
   * names.set("7", "Grace");
   * name.forget("7");
   * assertEquals(await name("7").run(), Ok("Grace"));
   * ```
   */
  forget(this: void, ...args: Args): void;
  /**
   * Forgets every key.
   *
   * @example Start afresh
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { Memo } from "@turnout/core/policy";
   * import { assertEquals } from "@std/assert";
   *
   * let loads = 0;
   * const settings = Memo(() => Job.succeed(++loads), { ttl: Infinity });
   * assertEquals(await settings().run(), Ok(1));
   *
   * settings.clear();
   * assertEquals(await settings().run(), Ok(2));
   * ```
   */
  clear(this: void): void;
}

/**
 * Makes the runs of `fn`'s Jobs share their work by `key`. Every argument that
 * changes the answer must be a part of the key.
 *
 * @example Key by a field
 * ```ts
 * import { Job, Ok } from "@turnout/core";
 * import { Memo } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const page = Memo((url: URL) => Job.succeed(url.pathname), {
 *   key: (url) => url.href,
 * });
 *
 * assertEquals(await page(new URL("file:///a")).run(), Ok("/a"));
 * ```
 */
export function Memo<Args extends unknown[], S extends AnyJobLike>(
  fn: (...args: Args) => S,
  options: MemoOptions & {
    readonly key: NoInfer<(...args: Args) => MemoKey>;
  },
): Memo<Args, OkOf<S>, ErrOf<S>>;
/**
 * Makes the runs of `fn`'s Jobs share their work, if they have the same primitive
 * argument or none. A cancelled run leaves at once, and the last to leave cancels
 * the work. An Ok is kept for `ttl`. An Err or a bug reaches every run that waits,
 * and is not kept.
 *
 * @example Keep a value for a minute
 * ```ts
 * import { Job, Ok } from "@turnout/core";
 * import { Memo } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * let loads = 0;
 * const user = Memo((id: string) => Job.succeed(`${id}, load ${++loads}`), {
 *   ttl: 60_000,
 * });
 *
 * assertEquals(await user("7").run(), Ok("7, load 1"));
 * assertEquals(await user("7").run(), Ok("7, load 1"));
 * ```
 */
export function Memo<Args extends unknown[] = [], S extends AnyJobLike = never>(
  this: Args extends [MemoKey?] ? unknown
    : "These parameters need a key: pass { key: (...args) => string }",
  fn: (...args: Args) => S,
  options?: MemoOptions & { readonly key?: undefined },
): Memo<Args extends [] ? [nothing?: void] : Args, OkOf<S>, ErrOf<S>>;
export function Memo(
  fn: Callback,
  options: MemoOptions & { readonly key?: Callback | undefined } = {},
): unknown {
  const name = "Memo";
  demand(typeof fn === "function", name, "a function", fn);
  demandObject(name, "an options object", options);
  const { ttl = 0, max = 1_000, key } = options;
  demandDuration(name, "ttl", ttl);
  demandCount(name, "max", max);
  demandCallback(name, "key", key);
  demand(key || fn.length <= 1, name, `"key" for several parameters`, key);

  const runs = new SharedRuns(new KeptValues(ttl, max));
  const keyOf = key ? checkingKey(key) : firstArgument;

  function memo(...args: unknown[]): JobValue {
    // What is no part of the key must not reach the work.
    const work = (): unknown => key ? fn(...args) : fn(args[0]);
    return newJob(runs.planOf(keyOf(args), work));
  }

  return Object.assign(memo, {
    forget: (...args: unknown[]): void => runs.forget(keyOf(args)),
    clear: (): void => runs.clear(),
  });
}

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** An object would never be equal to the next one, so nothing would be shared. */
function checkingKey(key: Callback): (args: unknown[]) => unknown {
  return (args) => {
    const made = key(...args);
    demand(isPrimitive(made), "a Memo", `"key" to give a primitive`, made);
    return made;
  };
}

/** The key of a Memo without `key`. `ids.map(memo)` adds an index, which is spared. */
function firstArgument([first, second]: unknown[]): unknown {
  const need = `one primitive argument, or the option "key"`;
  demand(isPrimitive(first), "a Memo", need, first);
  const isAlone = second === undefined || typeof second === "number";
  demand(isAlone, "a Memo", need, second);
  return first;
}
