import { brandOf } from "./brand.ts";
import { attempt, isError, typeTagOf } from "./foreign_value.ts";
import { plainData } from "./plain_data.ts";

/**
 * Sums up any value in 200 characters, for a Panic or a log, and reads little
 * more than that. It shows contents, so it is not for the message of an error
 * that may be sent. Never throws.
 */
export function describe(value: unknown): string {
  return attempt(() => {
    const text = !brandOf(value) &&
        /(Object|Array|String)]/.test(typeTagOf(value))
      ? JSON.stringify(plainData(value, {}, 200))
      : typeof value === "bigint"
      ? `${value}n`
      : String(value);
    return text.length > 200 ? `${text.slice(0, 200)}...` : text;
  });
}

/** What `describe` leaves out of an Error: its cause and its fields, if any. */
export function detailsOf(value: unknown): string {
  const text = describe(
    isError(value) && {
      // An Error becomes an object.
      ...plainData(value, { cause: true }, 200) as object,
      name: undefined,
      message: undefined,
    },
  );
  // Shorter are "false", for what is no Error, and "{}".
  return text.length > 5 ? ` ${text}` : "";
}
