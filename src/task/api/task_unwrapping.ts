import type {
  AsyncArmOutput,
  Hinted,
  TagArms,
} from "../../errors/api/tag_arms.ts";
import type { AnyTask } from "../../values/api/carrier.ts";
import type { Option } from "../../values/option.ts";
import type { Result } from "../../values/result.ts";
import type { TaskChaining } from "./task_chaining.ts";

/**
 * The methods of every {@linkcode Task}: here those that ask about it or leave
 * it, and in {@linkcode TaskChaining} those that go on, such as `andThen`. They
 * are typed by `this`, so they stay callable on whatever union the compiler
 * infers.
 */
export interface TaskMethods extends TaskChaining {
  /**
   * Calls the arm for the Result's variant, and gives a promise of its output.
   * For an arm for each error, use `matchTag`.
   *
   * @example Handle both variants
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const show = (task: Task<number, string>) =>
   *   task.match({ Ok: (n) => `Got ${n}`, Err: (e) => `Failed: ${e}` });
   *
   * assertEquals(await show(Task.succeed(1)), "Got 1");
   * assertEquals(await show(Task.fail("Offline")), "Failed: Offline");
   * ```
   */
  match<R extends AnyTask, A, B = A>(
    this: R,
    arms: {
      readonly Ok: (value: R["~ok"]) => A | PromiseLike<A>;
      readonly Err: (error: R["~err"]) => B | PromiseLike<B>;
    },
  ): Promise<A | B>;
  /**
   * Calls the arm for the Result's variant, and gives a promise of its output.
   * The branches of an arm may mix plain values and promises of different
   * types.
   *
   * @example Wait on one branch only
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const show = (task: Task<number, string>) =>
   *   task.match({ Ok: (n) => n || Promise.resolve("none"), Err: (e) => e });
   *
   * assertEquals(await show(Task.succeed(0)), "none");
   * assertEquals(await show(Task.fail("Offline")), "Offline");
   * ```
   */
  match<R extends AnyTask, A, B = A>(this: R, arms: {
    readonly Ok: (value: R["~ok"]) => A;
    readonly Err: (error: R["~err"]) => B;
  }): Promise<Awaited<A> | Awaited<B>>;

  /** @ignore Uncallable: overloads compare without generics, so copies mix. */
  matchTag(this: never, a: never, b: never, c: never): never;
  /**
   * Calls `Ok`, or the arm named by the error's tag, and gives a promise of its
   * output. It compiles only when every error has an arm, or an `Err` arm takes
   * the rest.
   *
   * @example Handle every error by its tag
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const status = (task: Task<string, "NotFound" | "Denied">) =>
   *   task.matchTag({ Ok: () => 200, NotFound: () => 404, Err: () => 500 });
   *
   * assertEquals(await status(Task.succeed("page")), 200);
   * assertEquals(await status(Task.fail("NotFound")), 404);
   * assertEquals(await status(Task.fail("Denied")), 500);
   * ```
   */
  matchTag<R extends AnyTask, Keys extends string, Arms, Wanted>(
    this: R,
    arms:
      & TagArms<R["~ok"], R["~err"], Keys, Wanted | PromiseLike<Wanted>>
      & Arms,
  ): Promise<Hinted<AsyncArmOutput<Arms>, Wanted>>;

  /**
   * Gives a promise of the value, which rejects with a Panic on a failure. To
   * reject with the error itself, use `orThrow`.
   *
   * @example Take a value that must be there
   * ```ts
   * import { Panic, Task } from "@turnout/core";
   * import { assertEquals, assertRejects } from "@std/assert";
   *
   * assertEquals(await Task.succeed(1).unwrap(), 1);
   * await assertRejects(() => Task.fail("Offline").unwrap(), Panic);
   * ```
   */
  unwrap<R extends AnyTask>(this: R): Promise<R["~ok"]>;

  /**
   * Gives a promise of the error, which rejects with a Panic on a success.
   *
   * @example Take an error in a test
   * ```ts
   * import { Panic, Task } from "@turnout/core";
   * import { assertEquals, assertRejects } from "@std/assert";
   *
   * assertEquals(await Task.fail("Offline").unwrapErr(), "Offline");
   * await assertRejects(() => Task.succeed(1).unwrapErr(), Panic);
   * ```
   */
  unwrapErr<R extends AnyTask>(this: R): Promise<R["~err"]>;

  /**
   * Gives a promise of the value, which on a failure rejects with a Panic that
   * has `message`.
   *
   * @example Say why it must succeed
   * ```ts
   * import { Panic, Task } from "@turnout/core";
   * import { assertEquals, assertRejects } from "@std/assert";
   *
   * const why = "A port is set";
   *
   * assertEquals(await Task.succeed(80).expect(why), 80);
   * await assertRejects(() => Task.fail("Unset").expect(why), Panic, why);
   * ```
   */
  expect<R extends AnyTask>(this: R, message: string): Promise<R["~ok"]>;

  /**
   * Gives a promise of the value, or of `fallback`, which may be of another
   * type. To compute it from the error, use `unwrapOrElse`.
   *
   * @example Supply a default
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.succeed(443).unwrapOr(80), 443);
   * assertEquals(await Task.fail("Unset").unwrapOr(80), 80);
   * ```
   */
  unwrapOr<R extends AnyTask>(this: R, fallback: R["~ok"]): Promise<R["~ok"]>;
  /**
   * Gives a promise of the value, or of `fallback`, which may be of another
   * type.
   *
   * @example Supply a default of another type
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.succeed(443).unwrapOr(null), 443);
   * assertEquals(await Task.fail("Unset").unwrapOr(null), null);
   * ```
   */
  unwrapOr<R extends AnyTask, U>(
    this: R,
    fallback: U | PromiseLike<U>,
  ): Promise<R["~ok"] | U>;
  /**
   * Gives a promise of the value, or of `fallback`, which may be a plain value
   * or a promise of another type.
   *
   * @example Supply a default that may be on its way
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const fallback = (known: boolean) => known ? 80 : Promise.resolve("auto");
   *
   * assertEquals(await Task.fail("Unset").unwrapOr(fallback(true)), 80);
   * assertEquals(await Task.fail("Unset").unwrapOr(fallback(false)), "auto");
   * ```
   */
  unwrapOr<R extends AnyTask, U>(
    this: R,
    fallback: U,
  ): Promise<R["~ok"] | Awaited<U>>;

  /**
   * Gives a promise of the value, or of what `fn` makes of the error.
   *
   * @example Compute a default
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const note = (error: string) => `(${error})`;
   *
   * assertEquals(await Task.succeed("Ada").unwrapOrElse(note), "Ada");
   * assertEquals(await Task.fail("Offline").unwrapOrElse(note), "(Offline)");
   * ```
   */
  unwrapOrElse<R extends AnyTask, U>(
    this: R,
    fn: (error: R["~err"]) => U | PromiseLike<U>,
  ): Promise<R["~ok"] | U>;
  /**
   * Gives a promise of the value, or of what `fn` makes of the error. Its
   * branches may mix plain values and promises of different types.
   *
   * @example Wait on one branch only
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const port = (error: string) =>
   *   error === "Unset" ? 80 : Promise.resolve("auto");
   *
   * assertEquals(await Task.fail("Unset").unwrapOrElse(port), 80);
   * assertEquals(await Task.fail("Taken").unwrapOrElse(port), "auto");
   * ```
   */
  unwrapOrElse<R extends AnyTask, U>(
    this: R,
    fn: (error: R["~err"]) => U,
  ): Promise<R["~ok"] | Awaited<U>>;

  /**
   * Gives a promise of the value, which on a failure rejects with the error
   * itself, or with what `errMap` makes of it.
   *
   * @example Hand over to code that expects rejections
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals, assertRejects } from "@std/assert";
   *
   * assertEquals(await Task.succeed(1).orThrow(), 1);
   * await assertRejects(() => Task.fail(new RangeError()).orThrow(), RangeError);
   * ```
   */
  orThrow<R extends AnyTask>(
    this: R,
    errMap?: (error: R["~err"]) => unknown,
  ): Promise<R["~ok"]>;

  /**
   * Gives a promise of the value as an Option, and drops the error. A `null` or
   * `undefined` value gives None too.
   *
   * @example Drop the error
   * ```ts
   * import { None, Some, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.succeed(1).toOption(), Some(1));
   * assertEquals(await Task.fail("Offline").toOption(), None);
   * ```
   */
  toOption<R extends AnyTask>(this: R): Promise<Option<NonNullable<R["~ok"]>>>;

  /**
   * Gives a promise of `[value, undefined]` or `[undefined, error]`. Where the
   * error itself may be `undefined`, await the Result instead.
   *
   * @example Destructure the outcome
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.succeed(1).toTuple(), [1, undefined]);
   * assertEquals(await Task.fail("Offline").toTuple(), [undefined, "Offline"]);
   * ```
   */
  toTuple<R extends AnyTask>(
    this: R,
  ): Promise<[R["~ok"], undefined] | [undefined, R["~err"]]>;

  /**
   * Gives Some of the Result if the Task has one by now, else None. After a bug
   * it has none.
   *
   * @example Look without waiting
   * ```ts
   * import { None, Ok, Some, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const { task, succeed } = Task.deferred<number>();
   *
   * assertEquals(task.peek(), None);
   * succeed(1);
   * assertEquals(task.peek(), Some(Ok(1)));
   * ```
   */
  peek<R extends AnyTask>(this: R): Option<Result<R["~ok"], R["~err"]>>;
}
