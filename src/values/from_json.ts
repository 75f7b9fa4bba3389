import { isData } from "../base/foreign_value.ts";
import { kindOf, undecodable } from "../errors/decode_error.ts";
import { misuse } from "../errors/misuse.ts";
import { tagOf } from "../errors/tag.ts";
import type { ErrorClasses, FromJSONOptions } from "./api/result_json.ts";
import { err, none, ok, type ResultValue } from "./option_result_classes.ts";

/** Undoes `errorToJSON`. `done` keeps shared parts from being walked again. */
function revive(
  data: unknown,
  classes: ErrorClasses,
  done: Map<unknown, unknown>,
): unknown {
  if (!isData(data)) return data;
  if (done.has(data)) return done.get(data);
  const tag = tagOf(data) ?? "";
  if (tag === "None" && data.some === false) return none;
  const type = Object.hasOwn(classes, tag) ? classes[tag] : undefined;
  const copy = !type
    ? Array.isArray(data) ? [] : {}
    : type.prototype instanceof Error || Object.is(type, Error)
    ? Reflect.construct(Error, [], type)
    : Object.create(type.prototype);
  done.set(data, copy);
  for (const [key, value] of Object.entries(data)) {
    const builtIn = type && /^(message|stack|cause)$/.test(key);
    // Input must not hide the methods of a class.
    if (
      type && !builtIn && key in copy && (key !== "name" || copy.name === value)
    ) continue;
    // Defined, not assigned, so that `__proto__` stays a plain key.
    Object.defineProperty(copy, key, {
      value: revive(value, classes, done),
      enumerable: !(builtIn && copy instanceof Error),
      writable: true,
      configurable: true,
    });
  }
  return copy;
}

/** Implements `Result.fromJSON`. */
export function fromJSON(
  data: unknown,
  { errors = {} }: FromJSONOptions<ErrorClasses> = {},
): ResultValue {
  for (const type of Object.values(errors)) {
    if (!type?.prototype) misuse("Result.fromJSON", "a class", type);
  }
  let failure: { cause: unknown } | undefined;
  try {
    const envelope: Record<string, unknown> = Object(data);
    // Only own keys count. They are not listed before this, as a text has many.
    if (Object.hasOwn(envelope, "ok")) {
      const { ok: isOk, ...rest } = envelope;
      const key = isOk ? "value" : "error";
      // JSON drops an undefined payload, so `{ ok }` alone is complete.
      if (
        typeof isOk === "boolean" && (key in rest || !Object.keys(rest).length)
      ) {
        return isOk
          ? ok(rest.value)
          : err(revive(rest.error, errors, new Map()));
      }
    }
  } catch (cause) {
    failure = { cause };
  }
  return err(undecodable(
    `Cannot decode a Result as it must be { ok: true, value } or { ok: false, error }: received ${
      kindOf(data)
    }${typeof data === "string" ? " (call JSON.parse first)" : ""}`,
    failure,
  ));
}
