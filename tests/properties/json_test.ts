import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { DecodeError, Err, None, Ok, Result, Some } from "@turnout/core";
import { anatomy, loose } from "../common/helpers.ts";
import { Busy, Closed, Denied, NotFound } from "../fixtures/errors.ts";
import { SETTINGS } from "./settings.ts";

const errors = { Closed, Denied, NotFound };

// The round through text leaves what JSON can hold: no -0, no null prototype.
const json = fc.json({ maxDepth: 2 }).map((text) => JSON.parse(text));

const { error } = fc.letrec((tie) => ({
  error: fc.oneof(
    { maxDepth: 3 },
    json,
    fc.constant(None),
    fc.nat().map((since) => new Closed(since)),
    fc.record({ id: fc.string(), message: fc.string() }).map((init) =>
      new NotFound(init)
    ),
    fc.record({ code: fc.nat(), reason: tie("error") }).map((init) =>
      new Denied(init)
    ),
    fc.array(tie("error"), { maxLength: 3 }),
    fc.dictionary(fc.string(), tie("error"), {
      maxKeys: 3,
      noNullPrototype: true,
    }),
  ),
}));

Deno.test("Result.fromJSON undoes toJSON, through text and through a clone", () => {
  const results = fc.oneof(
    json.map((value) => Ok(value)),
    error.map((e) => Err(loose(e))),
  );
  fc.assert(
    fc.property(results, (result) => {
      for (
        const data of [
          JSON.parse(JSON.stringify(result)),
          structuredClone(result.toJSON()),
        ]
      ) {
        assertEquals(
          anatomy(Result.fromJSON(data, { errors })),
          anatomy(result),
        );
      }
    }),
    SETTINGS,
  );
});

Deno.test("a value with Errs inside has one text, however it is sent", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      json,
      error.map((e) => Err(loose(e))),
      fc.string().map((message) => Err(new Busy(message))),
      tie("value").map((inner) => Ok(inner)),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(fc.string(), tie("value"), { maxKeys: 3 }),
    ),
  }));
  fc.assert(
    fc.property(value, (value) => {
      for (const outer of [Ok(value), Some([value])]) {
        const data = loose(outer).toJSON();
        assertEquals(JSON.stringify(data), JSON.stringify(outer));
        assertEquals(
          JSON.stringify(structuredClone(data)),
          JSON.stringify(outer),
        );
      }
    }),
    SETTINGS,
  );
});

Deno.test("Result.fromJSON gives a Result for any input, and changes no prototype", () => {
  const anything = fc.anything({
    key: fc.constantFrom(
      "ok",
      "value",
      "error",
      "name",
      "_tag",
      "some",
      "message",
      "length",
      "__proto__",
      "constructor",
      "prototype",
      "toString",
      "toJSON",
    ),
    values: [
      fc.constantFrom<unknown>(
        "NotFound",
        "Closed",
        "None",
        "__proto__",
        "constructor",
        true,
        false,
        null,
        undefined,
        1,
        Symbol.iterator,
        String,
      ),
    ],
    maxDepth: 3,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  const shared = () =>
    [Object, Array, Function, Error, ...Object.values(errors)]
      .flatMap((type) => [type, type.prototype])
      .flatMap((
        object,
      ) => [Object.getPrototypeOf(object), ...Reflect.ownKeys(object)]);
  const before = shared();
  fc.assert(
    fc.property(anything, (data) => {
      assert(Result.is(Result.fromJSON(data, { errors })));
      const inner = Result.fromJSON({ ok: false, error: data }, { errors })
        .unwrapErr();
      assert(!(inner instanceof DecodeError));
    }),
    SETTINGS,
  );
  const after = shared();
  assertEquals([
    after.length,
    after.every((part, index) => part === before[index]),
  ], [before.length, true]);
});
