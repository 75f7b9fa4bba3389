import { describe } from "../base/describe.ts";
import { read } from "../base/foreign_value.ts";
import type { DecodeIssue } from "../errors/api/decode_issue.ts";
import { DecodeError } from "../errors/decode_error.ts";
import { redact } from "./redact.ts";
import type { SchemaIssue } from "./standard.ts";

/** How many issues a message spells out. `issues` always has them all. */
const SHOWN = 5;

function keyOf(segment: PropertyKey | { key: unknown }): string | number {
  const key = typeof segment === "object" ? segment.key : segment;
  // A symbol, or the key of a Map, would not survive JSON.
  return typeof key === "string" || typeof key === "number"
    ? key
    : describe(key);
}

/** Writes an issue as `users[0].name: message`. */
function print({ message, path }: DecodeIssue): string {
  const place = path.map((key, index) =>
    typeof key === "string" && /^[a-z_$][\w$]*$/i.test(key)
      ? (index ? "." : "") + key
      : `[${describe(key)}]`
  ).join("");
  return place ? `${place}: ${message}` : message;
}

/** Makes a DecodeError of a validator's issues, which become its `cause`. */
export function decodeErrorOf(
  cause: readonly SchemaIssue[],
  input: unknown,
): DecodeError {
  // Not `map`, which would keep ArkType's subclasses of Array.
  const issues = Array.from(cause, (issue) => {
    const path = Array.from(issue.path ?? [], keyOf);
    const found = path.reduce<unknown>(read, input);
    return { message: redact(issue.message, issue, found), path };
  });
  const reasons = issues.slice(0, SHOWN).map(print);
  if (issues.length > SHOWN) reasons.push(`and ${issues.length - SHOWN} more`);
  const message = `Cannot decode the input as it must match the schema: ${
    reasons.join("; ") || "no reason given"
  }`;
  return new DecodeError({ message, issues, cause });
}
