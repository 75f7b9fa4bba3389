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
export type ErrorJSON<E> = E extends
  { readonly "~turnout": "Option"; readonly some: false }
  ? { _tag: "None"; some: false }
  : E extends { readonly "~turnout": "Option"; readonly value: infer T }
    ? ErrorJSON<T>
  : E extends { readonly "~turnout": "Result" }
    ? { [K in keyof E & ("ok" | "value" | "error")]: ErrorJSON<E[K]> }
  : E extends Error ? {
      -readonly [
        K in keyof E as E[K] extends (...args: never) => unknown ? never : K
      ]: ErrorJSON<E[K]>;
    }
  : E extends readonly unknown[] | Record<string, unknown>
    ? { [K in keyof E]: ErrorJSON<E[K]> }
  : E;
