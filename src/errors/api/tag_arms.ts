import type { AnyValue } from "../../base/api/any_value.ts";
import type { TagIn, TagOf, WithoutTag, WithTag } from "./tags.ts";

/**
 * Always `T`. As a return type, it lets the compiler infer `Wanted` from the
 * caller, which keeps literals in what callbacks return from widening.
 *
 * @internal
 */
export type Hinted<T, Wanted> = [Wanted] extends [unknown] ? T : Wanted;

/**
 * The arms that `matchTag` demands for `E`, given that it got `Keys`.
 *
 * @internal
 */
export type NeededArms<E, Keys> =
  | "Ok"
  | ("Err" extends Keys ? never
    : E extends unknown ? [TagOf<E>] extends [never] ? "Err"
      : "Ok" extends TagOf<E> ? "Err"
      : TagOf<E> & string
    : never);

/**
 * The arms of `matchTag`: `Ok`, and one for each tag or `Err` for the rest.
 * Errors that include a DecodeError may have come from a newer sender, so
 * beside an `Err` arm they take an arm for any tag.
 *
 * @internal
 */
export type TagArms<T, E, Keys extends string, Wanted = never> = {
  readonly [K in Keys | NeededArms<E, Keys>]: K extends "Ok"
    ? (value: T) => NoInfer<Wanted> | AnyValue
    : K extends "Err" ? (
        error: WithoutTag<E, Exclude<Keys, "Ok" | "Err">>,
      ) => NoInfer<Wanted> | AnyValue
    : K extends TagIn<E> ? (error: WithTag<E, K>) => NoInfer<Wanted> | AnyValue
    : ["Err", "DecodeError"] extends [Keys, TagOf<E>]
      ? (error: unknown) => NoInfer<Wanted> | AnyValue
    : `No error here has the tag ${K}`;
};

/**
 * The union of what a set of arms returns.
 *
 * @internal
 */
export type ArmOutput<Arms> = {
  [K in keyof Arms]: Arms[K] extends (input: never) => infer U ? U : never;
}[keyof Arms];

/**
 * The union of what a set of arms returns, once awaited.
 *
 * @internal
 */
export type AsyncArmOutput<Arms> = {
  [K in keyof Arms]: Arms[K] extends
    (input: never) => (infer U) | PromiseLike<infer U> ? U
    : never;
}[keyof Arms];
