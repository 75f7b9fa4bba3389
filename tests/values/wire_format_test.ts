// The fixture is wire format 1. Every later version must read it: never edit it.
import { assertEquals } from "@std/assert";
import {
  DecodeError,
  Err,
  errorToJSON,
  None,
  Ok,
  Result,
  Some,
} from "@turnout/core";
import { anatomy, type Loose, loose } from "../common/helpers.ts";
import { Busy, Closed, Denied, NotFound } from "../fixtures/errors.ts";
import wire from "../fixtures/wire_format_1.json" with { type: "json" };

const errors = { Busy, Closed, DecodeError, Denied, NotFound, RangeError };
const missing = new NotFound({ id: "7" });
const loop = loose({});
loop.self = loop;
const traced = new NotFound({
  id: "7",
  cause: Object.assign(new RangeError("Too low"), { stack: "at inner" }),
});
traced.stack = "at outer";

/** What is sent, and what arrives if that differs. */
const CASES: Record<keyof typeof wire, [sent: Loose, read?: Loose]> = {
  "a value": [Ok({ id: 7, tags: ["a"] })],
  "a null value": [Ok(null)],
  "no value": [Ok()],
  "a value that looks like an error": [
    Ok({ name: "NotFound", message: "", id: "7" }),
  ],
  "a string error": [Err("gone")],
  "a number error": [Err(404)],
  "a null error": [Err(null)],
  "no error": [Err(undefined)],
  "a plain error": [Err({ _tag: "Late", by: 2 })],
  "a tagged error": [Err(new NotFound({ id: "7", message: "No user" }))],
  "a built-in error": [Err(new RangeError("Too low"))],
  "an error with a _tag": [Err(new Busy("Later"))],
  "a class that is no Error": [Err(new Closed(3))],
  "None": [Err(None)],
  "a list of errors": [Err(["gone", missing])],
  "a record of errors": [Err({ age: None, user: missing })],
  "an error in a field": [Err(new Denied({ code: 403, reason: missing }))],
  "a DecodeError": [
    Err(
      new DecodeError({
        message: "Bad",
        issues: [{ message: "Too low", path: ["ages", 0] }],
      }),
    ),
  ],
  "a Result and a Some in an error": [
    Err([Err("gone"), Some(1)]),
    Err([{ ok: false, error: "gone" }, 1]),
  ],
  "a cycle": [Err(loop), Err({ self: "[Circular]" })],
  "a cause and a stack": [
    Err(errorToJSON(traced, { cause: true, stack: true })),
    Err(traced),
  ],
};

for (const [name, [sent, read = sent]] of Object.entries(CASES)) {
  Deno.test(`wire format 1 is written and read for ${name}`, () => {
    const data = loose(wire)[name];
    assertEquals(JSON.parse(JSON.stringify(sent)), data);
    assertEquals(anatomy(Result.fromJSON(data, { errors })), anatomy(read));
  });
}

Deno.test("wire format 1 carries a stack that was asked for", () => {
  const { error } = loose(
    Result.fromJSON(wire["a cause and a stack"], { errors }),
  );
  assertEquals([error.stack, error.cause.stack], ["at outer", "at inner"]);
});
