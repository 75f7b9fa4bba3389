// Checks for the values of a YAML file. Each gives a value, or all its issues.
import {
  type DecodeIssue,
  Err,
  Option,
  type Result,
  Results,
} from "@turnout/core";
import { find, parseInteger } from "@turnout/core/safe";
import { isRecord, show } from "../common/values.ts";

type Checked<T> = Result<T, DecodeIssue[]>;

const invalid = (wanted: string, value: unknown): DecodeIssue[] => [
  { path: [], message: `must be ${wanted}: received ${show(value)}` },
];

const under = (key: string | number, issues: DecodeIssue[]) =>
  issues.map((issue) => ({ ...issue, path: [key, ...issue.path] }));

const scalar =
  <T>(wanted: string, parse: (text: string) => Option<T>) => (value: unknown) =>
    Option(value)
      .filter((text) => typeof text === "string")
      .andThen((text) => parse(text.trim()))
      .okOrElse(() => invalid(wanted, value));

export const text = scalar("text", Option.fromCoercible);

export const email = scalar(
  "an email address",
  (text) => Option(text).filter(() => /^[^\s@]+@[^\s@]+$/.test(text)),
);

export const url = scalar(
  "a URL such as postgres://host/name",
  (text) =>
    Option.liftFallible(() => new URL(text))().filter(({ host }) => host),
);

export const boolean = scalar("true or false", (text) => {
  if (/^(true|yes|on)$/i.test(text)) return Option(true);
  return Option(false).filter(() => /^(false|no|off)$/i.test(text));
});

export const integer = (min: number, max: number) =>
  scalar(
    `an integer from ${min} to ${max}`,
    (text) => parseInteger(text).filter((n) => n >= min && n <= max),
  );

export const oneOf = <T extends string>(...choices: T[]) =>
  scalar(
    `one of ${choices.join(", ")}`,
    (text) => find(choices, (choice) => choice === text.toLowerCase()),
  );

export function list<T>(value: unknown, check: (item: unknown) => Checked<T>) {
  if (!Array.isArray(value)) return Err(invalid("a list", value));
  return Results
    .validate(value.map((item, i) => check(item).mapErr((e) => under(i, e))))
    .mapErr((issues) => issues.flat());
}

/** Checks every field, and refuses keys that are none, as they are typos. */
export function section<Fields extends Record<string, Checked<unknown>>>(
  value: unknown,
  check: (data: Record<string, unknown>) => Fields,
) {
  if (!isRecord(value)) return Err(invalid("a set of keys and values", value));
  const fields = check(value);
  const message = `is not one of ${Object.keys(fields).join(", ")}`;
  const unknown = Object.keys(value)
    .filter((key) => !Object.hasOwn(fields, key))
    .map((key) => ({ path: [key], message }));
  const issues = Object.entries(fields)
    .flatMap(([key, field]) => field.ok ? [] : under(key, field.error))
    .concat(unknown);
  return issues.length > 0 ? Err(issues) : Results.all(fields);
}
