import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { runInNewContext } from "node:vm";
import { Err, None, Ok, Result, Some, Task, Tasks } from "@turnout/core";
import * as devalue from "devalue";
import * as seroval from "seroval";
import { crash, type Loose, loose } from "../common/helpers.ts";
import { Busy, Denied, NotFound } from "../fixtures/errors.ts";

const same = assertEquals<unknown>;
const sent = (value: unknown): Loose => loose(Ok(value).toJSON()).value;

const error = new NotFound({ id: "7", message: "No user", cause: "hunter2" });
const failed = Err(error);
const converted = Err({ name: "NotFound", message: "No user", id: "7" });

/** Ways to hold a part, each of which `toJSON` looks into. */
const HOLDERS: Record<string, (part: unknown) => unknown> = {
  "an array": (part) => [1, part, null],
  "a plain object": (part) => ({ before: 1, part, after: undefined }),
  "an object without a prototype": (part) =>
    Object.assign(Object.create(null), { part }),
  "a frozen object": (part) => Object.freeze({ list: Object.freeze([part]) }),
  "an object whose toJSON is data": (part) => ({ toJSON: 1, part }),
  "an Ok": (part) => Ok(part),
  "a Some": (part) => [None, Some(loose(part))],
  "a Map's values": (part) => new Map([["a", 1], ["b", part], ["c", 3]]),
  "a Map's keys": (part) => new Map([[part, 1]]),
  "a Set": (part) => new Set([1, part]),
};

for (const [name, hold] of Object.entries(HOLDERS)) {
  Deno.test(`toJSON converts an Err in ${name}, in a copy`, () => {
    const value = hold(failed);
    for (const copy of [sent(value), Some(loose(value)).toJSON()]) {
      same(copy, hold(converted));
      assertStrictEquals(
        Object.getPrototypeOf(copy),
        Object.getPrototypeOf(value),
      );
    }
    same(value, hold(failed));
    assertStrictEquals(failed.error, error);
  });

  Deno.test(`toJSON passes on ${name} that has no error to convert`, () => {
    for (const value of [hold(error), hold(Err("Gone"))]) {
      assertStrictEquals(sent(value), value);
      assertStrictEquals(Some(loose(value)).toJSON(), value);
    }
  });
}

Deno.test("structuredClone sends the tag and fields of a settled Err, and no secret", async () => {
  const settled = await Tasks.settle([Task.fail(error), Task.succeed(1)]);
  const [first, second] = Result.fromJSON(structuredClone(settled.toJSON()))
    .unwrap();
  same(first, { ok: false, error: converted.error });
  same(second, { ok: true, value: 1 });
  const revived = Result.fromJSON(first, { errors: { NotFound } }).unwrapErr();
  assert(revived instanceof NotFound);
  same([revived.id, revived.cause], ["7", undefined]);
});

Deno.test("seroval sends the tag and fields of a settled Err, and no secret", async () => {
  const settled = await Tasks.settle([Task.fail(error)]);
  for (const data of [settled.toJSON(), Some(new Set([failed])).toJSON()]) {
    const text = seroval.serialize(data);
    assert(!/hunter2|nested_errs_test/.test(text), text);
  }
  const data = seroval.fromJSON<Loose>(seroval.toJSON(settled.toJSON()));
  same(Result.fromJSON(data.value[0]), converted);
});

Deno.test("devalue refuses an Err inside a value, and takes its toJSON", () => {
  assertThrows(() => devalue.stringify(Ok([failed]).toJSON()), Error, "POJO");
  const text = devalue.stringify(Ok([failed.toJSON()]).toJSON());
  same(Result.fromJSON(devalue.parse(text).value[0]), converted);
});

Deno.test("toJSON converts the Errs inside the error of an Err", () => {
  const outer = Err(new Denied({ code: 1, reason: [Ok([Some(failed)])] }));
  const reason = [{ ok: true, value: [{ ...converted }] }];
  const data = {
    ok: false,
    error: { name: "Denied", message: "", code: 1, reason },
  };
  same(structuredClone(outer.toJSON()), data);
  same(structuredClone(sent([outer])), [data]);
});

Deno.test("toJSON leaves the text of an Err inside a value as it was", () => {
  const result = Ok([Err(new Busy("Later"))]);
  const again = Ok(sent(result.value));
  for (const data of [result, result.toJSON(), again, again.toJSON()]) {
    assertEquals(
      JSON.stringify(data),
      '{"ok":true,"value":[{"ok":false,"error":{"name":"Error","message":"Later","_tag":"Busy"}}]}',
    );
  }
});

Deno.test("toJSON copies only what leads to an Err, and keeps shared parts and cycles", () => {
  const other = { list: [1] };
  const shared = { failed, other };
  const root = loose({ a: shared, b: shared, map: new Map() });
  root.map.set(root, Ok(root));
  const copy = sent(root);
  same(copy.a.failed, converted);
  assertStrictEquals(copy.a, copy.b);
  assertStrictEquals(copy.a.other, other);
  assertStrictEquals(copy.map.get(copy).value, copy);
  // A printer that calls `toJSON` at each level must meet the cycle.
  assertStrictEquals(copy.map.get(copy).toJSON().value, copy);
});

Deno.test("toJSON passes on a cycle that holds no Err", () => {
  const loop = loose({});
  loop.parts = [loop, Ok(loop), Some(loop), new Set([loop])];
  assertStrictEquals(sent(loop), loop);
});

Deno.test("toJSON keeps holes, the fields of an array, and a __proto__ key", () => {
  const list = Object.assign(Array(3), { 1: failed, count: 1 });
  const copy = sent(list);
  same([copy.length, Object.keys(copy)], [3, ["1", "count"]]);
  const record = sent({ ["__proto__"]: { failed } });
  same([record.failed, Object.entries(record)], [undefined, [["__proto__", {
    failed: converted,
  }]]]);
});

Deno.test("toJSON makes copies whose fields can be set and deleted", () => {
  const copy = sent({ failed, count: 1 });
  copy.count++;
  delete copy.failed;
  same(copy, { count: 2 });
});

Deno.test("toJSON looks into the data of another realm", () => {
  const value = runInNewContext("({ list: [failed] })", { failed });
  same(sent(value).list[0], converted);
});

Deno.test("toJSON leaves an instance, and an object with a toJSON, as they are", () => {
  class Report {
    failed = failed;
  }
  const hidden = Object.defineProperty({ failed }, "toJSON", { value: crash });
  for (const value of [new Report(), hidden]) {
    assertStrictEquals(sent(value), value);
    assertStrictEquals(sent([value, failed])[0], value);
  }
});

Deno.test("toJSON converts what a getter gives, and passes on what cannot be read", () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const broken = Object.defineProperty({}, "a", {
    get: crash,
    enumerable: true,
  });
  const [a, b, lazy] = sent([revoked.proxy, broken, {
    get fresh() {
      return [Err(error)];
    },
  }]);
  assert(a === revoked.proxy && b === broken);
  same(lazy, { fresh: [converted] });
});

Deno.test("toJSON reaches an Err below 100,000 levels", () => {
  const nest = (leaf: unknown) => {
    for (let level = 0; level < 50_000; level++) leaf = [Ok(leaf)];
    return leaf;
  };
  let part = sent(nest(failed));
  while (Array.isArray(part)) part = part[0].value;
  same(part, converted);
  const clean = nest(1);
  assert(sent(clean) === clean);
});

/** An object that counts how often its field is read. */
function counted(part: unknown, counter: { reads: number }) {
  return {
    get part() {
      counter.reads++;
      return part;
    },
  };
}

Deno.test("toJSON does not read a shared part once for each way to it", () => {
  for (const leaf of [1, failed]) {
    const counter = { reads: 0 };
    let part: unknown = counted(leaf, counter);
    for (let level = 0; level < 20; level++) part = [part, part];
    sent(part);
    assert(counter.reads < 100, `${counter.reads} reads`);
  }
});

Deno.test("toJSON converts an error that many Errs share once", () => {
  const counter = { reads: 0 };
  const shared = counted(1, counter);
  const copy = sent(Array.from({ length: 100 }, () => Err(shared)));
  same([copy, counter.reads], [Array(100).fill(Err({ part: 1 })), 1]);
});

Deno.test("JSON.stringify reads a value once, however many Oks and Somes are around it", () => {
  const counter = { reads: 0 };
  let value: unknown = counted(failed, counter);
  for (let level = 0; level < 10; level++) value = Ok([Some([value])]);
  assertStringIncludes(JSON.stringify(value), JSON.stringify(converted));
  same(counter.reads, 1);
});
