import type { Overloads } from "../../values/api/lifted_signatures.ts";
import type { ErrOf, OkOf } from "../../values/api/like.ts";
import type { Option } from "../../values/option.ts";
import type { Result } from "../../values/result.ts";
import type { Task } from "../task.ts";

/**
 * One lifted signature. `Made` is what a `ctor` gives, or `never`.
 *
 * @internal
 */
export type LiftedCall<Kind, Args extends unknown[], T, E, Made> = (
  ...args: Args
) => [Made] extends [never] ? Kind extends "Option" ? Option<NonNullable<T>>
  : Kind extends "Result" ? Result<T, E>
  : Task<Awaited<T>, E>
  : Kind extends "Option" ? Option<OkOf<Made>>
  : Kind extends "Result" ? Result<OkOf<Made>, E | ErrOf<Made>>
  : Task<OkOf<Made>, E | ErrOf<Made>>;

/**
 * A list of {@linkcode Overloads}, lifted into `Kind` one by one.
 *
 * @internal
 */
export type Lifted<Kind, List, E, Made = never> = List extends
  [[infer Args extends unknown[], infer T], ...infer Rest]
  ? LiftedCall<Kind, Args, T, E, Made> & Lifted<Kind, Rest, E, Made>
  : unknown;

/**
 * What `Task.liftAll` gives: the methods of `Api`, each giving a Task.
 *
 * @internal
 */
export type LiftedAll<Api, E> = {
  readonly [
    K in keyof Api as K extends symbol ? never
      : NonNullable<Api[K]> extends (...args: never) => unknown ? K
      : never
  ]: Lifted<"Task", Overloads<NonNullable<Api[K]>>, E>;
};
