/**
 * What {@linkcode errorToJSON} adds on request.
 *
 * @example Include the cause for a log
 * ```ts
 * import { errorToJSON, type ErrorToJSONOptions } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new Error("Cannot save", { cause: "Disk full" });
 * const options: ErrorToJSONOptions = { cause: true };
 *
 * assertEquals(errorToJSON(error, options).cause, "Disk full");
 * assertEquals(errorToJSON(error).cause, undefined);
 * ```
 */
export interface ErrorToJSONOptions {
  /** Adds the `cause`, itself converted. Off by default. */
  readonly cause?: boolean | undefined;
  /** Adds the `stack`, which shows file paths. Off by default. */
  readonly stack?: boolean | undefined;
}

/** The plain data that an error of type `E` becomes. */
export type ErrorJSON<E> = unknown extends E ? E
  : E extends { readonly "~turnout": "Option"; readonly some: false }
    ? { _tag: "None"; some: false }
  : E extends { readonly "~turnout": "Option"; readonly value: infer T }
    ? ErrorJSON<T>
  : E extends { readonly "~turnout": "Result" }
    ? { [K in keyof E & ("ok" | "value" | "error")]: ErrorJSON<E[K]> }
  : E extends string | number | boolean | null | void | Date ? E
  : E extends bigint | symbol | RegExp ? string
  : E extends Uint8Array ? number[]
  : E extends { toJSON(): infer Form }
  // A form such as `object` says nothing, so the fields are the best guess.
    ? object extends Form ? FieldsJSON<E>
    : string extends keyof Form ? FieldsJSON<E>
    : E extends Error ?
        & FieldsJSON<Pick<E, keyof E & ("name" | "_tag")>>
        & (Form extends string | number | boolean | readonly unknown[]
          ? { message: ErrorJSON<Form> }
          : FieldsJSON<Omit<Form, "name">>)
    : Form extends string | number | boolean | null | readonly unknown[]
      ? ErrorJSON<Form>
    : FieldsJSON<Pick<E, keyof E & "_tag"> & Form>
  : E extends readonly unknown[] ? { [K in keyof E]: ErrorJSON<E[K]> }
  : E extends ReadonlyMap<infer Key, infer T> ? [ErrorJSON<Key>, ErrorJSON<T>][]
  : E extends ReadonlySet<infer T> ? ErrorJSON<T>[]
  : FieldsJSON<E>;

/**
 * The fields of `E` as plain data, without its methods.
 *
 * @internal
 */
export type FieldsJSON<E> = {
  -readonly [
    K in keyof E as E[K] extends (...args: never) => unknown ? never : K
  ]: ErrorJSON<E[K]>;
};
