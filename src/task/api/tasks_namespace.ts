import type {
  ErrorsOf,
  FailuresOf,
  ListOf,
  ListOrRecordOf,
  MemberOf,
  ResultsOf,
  ValuesOf,
} from "../../values/api/collection_shapes.ts";
import type { AnyTaskLike, ErrOf, OkOf } from "../../values/api/like.ts";
import type { Task } from "../task.ts";

/** The type of {@linkcode Tasks}. */
export interface TasksNamespace {
  /**
   * Gives every value of a list or a record, in its shape, or the first failure
   * in time. The other Tasks go on: `Jobs.all` stops them.
   *
   * @example Require every value
   * ```ts
   * import { Err, Ok, Task, Tasks } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const point = Tasks.all({ x: Task.succeed(1), y: Task.succeed(2) });
   *
   * assertEquals(await point, Ok({ x: 1, y: 2 }));
   * const broken = Tasks.all([Task.deferred().task, Task.fail("Offline")]);
   * assertEquals(await broken, Err("Offline"));
   * ```
   */
  all<C extends ListOrRecordOf<AnyTaskLike, C>>(
    this: void,
    tasks: C,
  ): Task<ValuesOf<C>, ErrOf<MemberOf<C>>>;

  /**
   * Gives the first success in time, or every error in input order. To end at a
   * failure too, use `race`.
   *
   * @example Take the first success
   * ```ts
   * import { Ok, Task, Tasks } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const [a, b] = [Task.fail("A"), Task.fail("B")];
   *
   * assertEquals(await Tasks.any([a, Task.succeed(1)]), Ok(1));
   * assertEquals(await Tasks.any([a, b]).unwrapErr(), ["A", "B"]);
   * ```
   */
  any<C extends ListOf<AnyTaskLike>>(
    this: void,
    tasks: C,
  ): Task<OkOf<MemberOf<C>>, ErrorsOf<C>>;

  /**
   * Gives the first Result in time. Panics on an empty list. To wait for a
   * success, use `any`.
   *
   * @example Take the first to end
   * ```ts
   * import { Err, Ok, Task, Tasks } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const slow = Task.deferred().task;
   *
   * assertEquals(await Tasks.race([slow, Task.succeed(1)]), Ok(1));
   * assertEquals(await Tasks.race([slow, Task.fail("A")]), Err("A"));
   * ```
   */
  race<C extends ListOf<AnyTaskLike>>(
    this: void,
    tasks: C,
  ): Task<OkOf<MemberOf<C>>, ErrOf<MemberOf<C>>>;

  /**
   * Gives every value, or every error: a list for a list, by key for a record.
   * To stop at the first error, use `all`.
   *
   * @example Report every field
   * ```ts
   * import { Task, Tasks } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const form = Tasks.validate({
   *   name: Task.fail("Blank"),
   *   age: Task.succeed(36),
   *   email: Task.fail("Taken"),
   * });
   *
   * assertEquals(await form.unwrapErr(), { name: "Blank", email: "Taken" });
   * ```
   */
  validate<C extends ListOrRecordOf<AnyTaskLike, C>>(
    this: void,
    tasks: C,
  ): Task<ValuesOf<C>, FailuresOf<C>>;

  /**
   * Gives every Result of a list or a record, in its shape. It never fails.
   *
   * @example Keep every outcome
   * ```ts
   * import { Err, Ok, Task, Tasks } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const both = Tasks.settle([Task.succeed(1), Task.fail("Offline")]);
   *
   * assertEquals(await both.unwrap(), [Ok(1), Err("Offline")]);
   * ```
   */
  settle<C extends ListOrRecordOf<AnyTaskLike, C>>(
    this: void,
    tasks: C,
  ): Task<ResultsOf<C>, never>;
}
