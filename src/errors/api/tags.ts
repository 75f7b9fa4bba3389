/**
 * `S` if it is a string literal, else `never`.
 *
 * @internal
 */
export type LiteralOf<S> = string extends S ? never : S;

/** An error's tag: the string itself, else its `_tag`, else its `name`. */
export type TagOf<E> = E extends string ? LiteralOf<E>
  : E extends { readonly _tag: infer Tag extends string } ? LiteralOf<Tag>
  : E extends { readonly name: infer Tag extends string } ? LiteralOf<Tag>
  : never;

/**
 * The tags that can be asked of `E`: its own, and any other if `E` can be
 * anything or is marked `~anyTag`, as after `Result.fromJSON`.
 *
 * @internal
 */
export type TagIn<E> =
  | TagOf<E>
  | (E extends unknown
    ? NonNullable<unknown> extends E ? string & NonNullable<unknown>
    : E extends { readonly "~anyTag": true } ? string & NonNullable<unknown>
    : never
    : never);

/**
 * The errors in `E` that have one of `Tags`; `unknown` for a tag none has.
 *
 * @internal
 */
export type WithTag<E, Tags> = [Tags] extends [TagOf<E>]
  ? E extends unknown ? [TagOf<E> & Tags] extends [never] ? never : E : never
  : unknown;

/**
 * The errors in `E` that are left when `Tags` have been handled.
 *
 * @internal
 */
export type WithoutTag<E, Tags> = [Tags] extends [never] ? E
  : E extends unknown ? [TagOf<E>] extends [never] ? E
    : [TagOf<E>] extends [Tags] ? never
    : E
  : never;

/**
 * Every tag that the argument of `catchTag` may name.
 *
 * @internal
 */
export type NamedTags<Tags> = Tags extends readonly unknown[] ? Tags[number]
  : Tags;

/**
 * The tags that it surely names: none for a union or an array of any length.
 *
 * @internal
 */
export type SureTags<Tags, All = Tags> = Tags extends unknown
  ? [All] extends [Tags]
    ? Tags extends readonly unknown[]
      ? number extends Tags["length"] ? never : Tags[number]
    : Tags
  : never
  : never;
