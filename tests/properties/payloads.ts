import { runInNewContext } from "node:vm";
import { Err, Job, None, Ok, Some, Task } from "@turnout/core";
import { crash, loose } from "../common/helpers.ts";

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const circular = loose({});
circular.self = circular;

/** Values that a careless library would await, call, open, copy or drop. */
export const PAYLOADS: Record<string, unknown> = {
  "undefined": undefined,
  "null": null,
  "false": false,
  "zero": 0,
  "negative zero": -0,
  "NaN": NaN,
  "an empty string": "",
  "a BigInt": 0n,
  "a symbol": Symbol("payload"),
  "a promise": Promise.resolve("opened"),
  "a thenable": { then: (give: (value: string) => void) => give("opened") },
  "a function": crash,
  "a generator": (function* () {})(),
  "a proxy": new Proxy({}, {}),
  "a proxy that throws": new Proxy({}, {
    get: crash,
    has: crash,
    ownKeys: crash,
    getPrototypeOf: crash,
  }),
  "a revoked proxy": revoked(),
  "a frozen object": Object.freeze({ list: Object.freeze([1]) }),
  "a circular object": circular,
  "a null-prototype object": Object.create(null),
  "an array": [[1], 2],
  "an Error": new Error("payload"),
  "an Error from another realm": runInNewContext("new Error('payload')"),
  "a look-alike of Err": { ok: false, error: "inner" },
  "an Ok": Ok("inner"),
  "an Err": Err("inner"),
  "a Some": Some("inner"),
  "None": None,
  "a Task": Task.fail("inner"),
  "a Job": Job.fail("inner"),
};
