import { assertEquals } from "@std/assert";
import { types } from "node:util";
import { Job, Task } from "@turnout/core";
import { type Loose, loose } from "../common/helpers.ts";
import { type Row, TABLE } from "./payload_rows.ts";
import { PAYLOADS } from "./payloads.ts";

/** Copies the wrappers around `payload`, which it marks and does not touch. */
function outline(value: Loose, payload: unknown): unknown {
  if (Object.is(value, payload)) return "<the payload>";
  if (typeof value !== "object" || !value) return value;
  return [
    value.constructor?.name,
    Object.entries(value).map(([key, part]) => [key, outline(part, payload)]),
  ];
}

async function finish(value: Loose, payload: unknown): Promise<unknown> {
  try {
    return outline(Job.is(value) ? await value.run() : await value, payload);
  } catch (thrown) {
    // A promise rejects on a proxy whose `then` it cannot read, and so may we.
    if (!types.isProxy(payload) || Task.is(value) || Job.is(value)) {
      throw thrown;
    }
    return `${thrown}`;
  }
}

async function check(name: string, row: Row, payload: unknown) {
  await Promise.all(
    row(payload).map(async (pair) => {
      const [given, expected] = await Promise.all(
        pair.map((side) => finish(side, payload)),
      );
      assertEquals(given, expected, name);
    }),
  );
}

for (const [label, payload] of Object.entries(PAYLOADS)) {
  Deno.test(`every function and method carries ${label} as it is`, async () => {
    for (const [group, [rows]] of Object.entries(TABLE)) {
      for (const [name, row] of Object.entries(rows)) {
        await check(`${group}: ${name}`, row, payload);
      }
    }
  });
}

Deno.test("a method looks into a payload only where that is its job", async () => {
  const probing: Record<string, string> = {};
  for (
    const [group, [rows]] of Object.entries(TABLE).filter(([group]) =>
      group.endsWith("methods")
    )
  ) {
    const names = [];
    for (const [name, row] of Object.entries(rows)) {
      let touched = false;
      // The handler is asked for a trap on any access, and has none.
      await check(
        name,
        row,
        new Proxy({}, new Proxy({}, { get: () => void (touched = true) })),
      );
      if (touched) names.push(name);
    }
    probing[group] = names.sort().join(" ");
  }
  // To print, to read a tag, to know an Option or a Panic, or to fill a promise.
  assertEquals(probing, {
    "Option methods": "equals fantasy-land/equals toJSON toString",
    "Result methods":
      "catchTag equals expect fantasy-land/equals matchTag optional required toJSON toString tryMap unwrap unwrapErr",
    "Task methods":
      "catchTag expect matchTag optional orThrow required tryMap unwrap unwrapErr unwrapOr",
    "Job methods": "catchTag optional required tryMap",
  });
});

function functionsOf(owner: object): string[] {
  const names = new Set(Object.keys(owner));
  if (typeof owner === "object") {
    for (
      let level = owner;
      level !== Object.prototype;
      level = Object.getPrototypeOf(level)
    ) {
      Object.getOwnPropertyNames(level).forEach((name) => names.add(name));
    }
  }
  return [...names].filter((name) =>
    name !== "constructor" && typeof loose(owner)[name] === "function"
  );
}

Deno.test("the table of payloads misses no function or method", () => {
  for (const [group, [rows, owner]] of Object.entries(TABLE)) {
    if (owner) {
      assertEquals(Object.keys(rows).sort(), functionsOf(owner).sort(), group);
    }
  }
});
