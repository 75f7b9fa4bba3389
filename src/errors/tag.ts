import { read } from "../common/brand.ts";
import type { AnyValue } from "../common/types.ts";
import { callable, misuse } from "./misuse.ts";

/** `S` if it is a string literal, else `never`. */
export type LiteralOf<S> = string extends S ? never : S;

/** An error's tag: the string itself, else its `_tag`, else its `name`. */
export type TagOf<E> = E extends string ? LiteralOf<E>
  : E extends { readonly _tag: infer Tag extends string } ? LiteralOf<Tag>
  : E extends { readonly name: infer Tag extends string } ? LiteralOf<Tag>
  : never;

/**
 * The tags that can be asked of `E`: its own, and any other if `E` can be
 * anything, as after `Result.fromJSON`.
 */
export type TagIn<E> =
  | TagOf<E>
  | (E extends unknown
    ? NonNullable<unknown> extends E ? string & NonNullable<unknown> : never
    : never);

/** The errors in `E` that have one of `Tags`; `unknown` for a tag none has. */
export type WithTag<E, Tags> = [Tags] extends [TagOf<E>]
  ? E extends unknown ? [TagOf<E> & Tags] extends [never] ? never : E : never
  : unknown;

/** The errors in `E` that are left when `Tags` have been handled. */
export type WithoutTag<E, Tags> = [Tags] extends [never] ? E
  : E extends unknown ? [TagOf<E>] extends [never] ? E
    : [TagOf<E>] extends [Tags] ? never
    : E
  : never;

/** Every tag that the argument of `catchTag` may name. */
export type NamedTags<Tags> = Tags extends readonly unknown[] ? Tags[number]
  : Tags;

/** The tags that it surely names: none for a union or an array of any length. */
export type SureTags<Tags, All = Tags> = Tags extends unknown
  ? [All] extends [Tags]
    ? Tags extends readonly unknown[]
      ? number extends Tags["length"] ? never : Tags[number]
    : Tags
  : never
  : never;

/**
 * Always `T`. As a return type, it lets the compiler infer `Wanted` from the
 * caller, which keeps literals in what callbacks return from widening.
 */
export type Hinted<T, Wanted> = [Wanted] extends [unknown] ? T : Wanted;

/** The arms that `matchTag` demands for `E`, given that it got `Keys`. */
export type NeededArms<E, Keys> =
  | "Ok"
  | ("Err" extends Keys ? never
    : E extends unknown ? [TagOf<E>] extends [never] ? "Err"
      : "Ok" extends TagOf<E> ? "Err"
      : TagOf<E> & string
    : never);

/** The arms of `matchTag`: `Ok`, and one for each tag or `Err` for the rest. */
export type TagArms<T, E, Keys extends string, Wanted = never> = {
  readonly [K in Keys | NeededArms<E, Keys>]: K extends "Ok"
    ? (value: T) => NoInfer<Wanted> | AnyValue
    : K extends "Err" ? (
        error: WithoutTag<E, Exclude<Keys, "Ok" | "Err">>,
      ) => NoInfer<Wanted> | AnyValue
    : K extends TagIn<E> ? (error: WithTag<E, K>) => NoInfer<Wanted> | AnyValue
    : `No error here has the tag ${K}`;
};

/** The union of what a set of arms returns. */
export type ArmOutput<Arms> = {
  [K in keyof Arms]: Arms[K] extends (input: never) => infer U ? U : never;
}[keyof Arms];

/** The union of what a set of arms returns, once awaited. */
export type AsyncArmOutput<Arms> = {
  [K in keyof Arms]: Arms[K] extends
    (input: never) => (infer U) | PromiseLike<infer U> ? U
    : never;
}[keyof Arms];

/** Reads an error's tag. */
export function tagOf(error: unknown): string | undefined {
  return [error, read(error, "_tag"), read(error, "name")]
    .find((tag): tag is string => typeof tag === "string");
}

/** Checks the arguments of `catchTag`, and gives the test for its errors. */
export function tagTest(
  tags: unknown,
  fn: unknown,
): (error: unknown) => boolean {
  const list = [tags].flat();
  callable("catchTag", fn);
  for (const tag of list) {
    if (typeof tag !== "string") misuse("catchTag", "a tag", tag);
  }
  return (error) => list.includes(tagOf(error));
}
