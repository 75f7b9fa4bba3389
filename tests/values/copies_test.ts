import { assertEquals, assertNotStrictEquals, assertThrows } from "@std/assert";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as first from "@turnout/core";
import {
  assertBugLater,
  bug,
  crash,
  later,
  loose,
  turn,
  unhandled,
  unreachable,
} from "../common/helpers.ts";

async function loadCopy(): Promise<typeof first> {
  const folder = Deno.makeTempDirSync({ prefix: "turnout_copy_" });
  try {
    for (const path of ["mod.ts", "src"]) {
      cpSync(new URL(`../../${path}`, import.meta.url), join(folder, path), {
        recursive: true,
      });
    }
    return await import(pathToFileURL(join(folder, "mod.ts")).href);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

const other = await loadCopy();
const { Err, None, Ok, Option, Options, Result, Results, Some, Task, Tasks } =
  first;

/** The two copies have two prototypes, so their values are compared in print. */
const prints = (values: unknown[], expected: string[]) =>
  assertEquals(values.map(String), expected);

Deno.test("copies recognise each other's values", () => {
  assertNotStrictEquals(other.None, None);
  assertEquals([
    Option.isNone(other.None),
    Option.isSome(other.Some(1)),
    Result.isErr(other.Err(1)),
    Task.is(other.Task.succeed()),
    None.equals(other.None),
    Ok(1).equals(other.Ok(1)),
  ], Array(6).fill(true));
});

Deno.test("copies mix in the methods and collections of Option and Result", () => {
  prints([
    Some(1).andThen(other.Some).zip(other.Some(2)).xor(other.None),
    Ok(1).andEnsure(other.Ok).andThen(other.Err).orEnsure(other.Ok),
    Option.transpose(other.Some(other.Ok(1))),
    Options.all([Some(1), other.None]),
    Results.validate({ a: Ok(1), b: other.Err("e") }),
  ], ["Some([1,2])", "Ok(1)", "Ok(Some(1))", "None", 'Err({"b":"e"})']);
});

Deno.test("copies agree on None as an error", () => {
  prints([
    Ok(other.None).required(),
    Ok(other.Some(1)).required(),
    Err(other.None).optional(),
    Err(other.None).catchTag("None", () => Ok(1)),
  ], ["Err(None)", "Ok(1)", "Ok(None)", "Ok(1)"]);
  assertEquals(Err(other.None).toJSON(), Err(None).toJSON());
});

Deno.test("copies mix in Tasks and blocks", async () => {
  const far = (n: number) => other.Task.of(later(other.Ok(n)));
  prints([
    await Task.of(far(1)).andThen((n) => far(n + 1)).zip(far(3)),
    await Tasks.all([far(1), other.Ok(2), Task.succeed(3)]),
    await Task.gen(function* () {
      return far((yield* far(1)) + (yield* other.Some(2)));
    }),
    await Task.gen(function* () {
      yield* other.Task.fail("e");
    }),
    Result.gen(function* () {
      yield* other.None;
    }),
  ], ["Ok([2,3])", "Ok([1,2,3])", "Ok(3)", 'Err("e")', "Err(None)"]);
});

Deno.test("copies never catch each other's Panic", async () => {
  const broken = () => other.panic("Broken");
  const thrown = assertThrows(
    () => loose(Result).fromFallible(broken, unreachable),
    other.Panic,
  );
  await assertBugLater(Task.fromPromise(Promise.reject(thrown)), thrown);
});

Deno.test("copies report each other's bug once, unless it is awaited", async () => {
  const start = () => Task.succeed().andThen(() => other.Task.from(crash));
  assertEquals(await unhandled(() => void start()), [bug]);
  assertEquals(
    await unhandled(() => assertBugLater(start().finally(turn))),
    [],
  );
});

Deno.test("the key by which versions know each other's values stays", () => {
  const values = [None, Ok(1), Task.succeed(), new first.Panic("Stop")];
  assertEquals(
    values.map((value) => loose(value)[Symbol.for("turnout")]),
    ["Option", "Result", "Task", "Panic"],
  );
});

Deno.test("instanceof answers by brand, for either copy", () => {
  for (const copy of [first, other]) {
    const values = [
      copy.Ok(1),
      copy.Err(1),
      copy.Some(1),
      copy.None,
      { ok: true, some: true },
      { ok: false },
      null,
    ];
    assertEquals(
      [Ok, Err, Result, Some, Option].map((type) =>
        values.map((value) => +(value instanceof type)).join("")
      ),
      ["1000000", "0100000", "1100000", "0010000", "0011000"],
    );
  }
});
