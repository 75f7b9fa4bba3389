import * as fs from "node:fs/promises";
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertRejects,
  assertThrows,
} from "@std/assert";
import {
  Backoff,
  DecodeError,
  Err,
  Job,
  Jobs,
  None,
  Ok,
  Option,
  Options,
  Result,
  Results,
  Some,
  Task,
  TimeoutError,
} from "@turnout/core";
import { type Brand, brand, fromSchema } from "@turnout/core/schema";
import { z } from "zod";
import { assertGives, inFakeTime } from "../job/helpers.ts";
import { expectType } from "../types/helpers.ts";

const shelf = (cone: number) => cone <= 10 ? Some(cone) : None;
const glaze = (cone: number): Result<number, string> =>
  cone <= 10 ? Ok(cone) : Err(`Cone ${cone} melts`);
const fire = (cone: number) => Job.sleep(cone * 10).andThen(() => glaze(cone));
const inSequence = { concurrency: 1 };

/** A Job that fails `failures` times, and then counts its runs. */
function ignition(failures: number) {
  let runs = 0;
  return Job.from(() => ++runs > failures ? Ok(runs) : Err("No spark"));
}

Deno.test("ftld: Option", () => {
  const seen: number[] = [];
  const cone = (mark: string | number | null) =>
    Option.from(mark).filter((m) => typeof m === "number");
  expectType(cone(6)).toBe<Option<number>>();
  assertEquals([6, "six", null].map(cone), [Some(6), None, None]);
  assertEquals(
    cone(4).map((n) => n + 2).inspect((n) => seen.push(n)).andThen(shelf)
      .unwrap(),
    6,
  );
  assertEquals(seen, [6]);
  assertEquals(shelf(12).unwrapOr(10), 10);
  assertEquals(shelf(12).match({ Some: () => "in", None: () => "out" }), "out");
  assert(Option.isSome(shelf(6)) && Option.isNone(shelf(12)));
  assertEquals(Result.fromFallible(() => BigInt("x")).toOption(), None);

  assertEquals(Options.traverse([4, 6], shelf), Some([4, 6]));
  assertEquals(Options.all([4, 12].map(shelf)), None);
  assertEquals(Options.any([12, 4, 6].map(shelf)), Some(4));
});

Deno.test("ftld: Result", () => {
  const seen: unknown[] = [];
  const cooled = glaze(9)
    .map((n) => n + 3)
    .inspect((n) => seen.push(n))
    .andThen(glaze)
    .inspectErr((e) => seen.push(e))
    .orElse(() => glaze(10));
  assertEquals([cooled.unwrap(), seen], [10, [12, "Cone 12 melts"]]);
  assert(Result.isOk(cooled) && Result.isErr(glaze(12)));
  assertEquals(glaze(12).unwrapOr(0), 0);
  assertEquals(glaze(12).match({ Ok: () => 1, Err: () => 0 }), 0);
  assertEquals(
    Ok(0).filter((n) => n > 0, (n) => `${n} is cold`),
    Err("0 is cold"),
  );
  assertEquals(Result.fromFallible(() => BigInt("x"), () => "NaN"), Err("NaN"));
  assertThrows(() => Result.from(() => BigInt("x")), SyntaxError);
  assertEquals(glaze(6).toJSON(), { ok: true, value: 6 });
});

Deno.test("ftld: collections of Results", () => {
  const load = [11, 6, 12].map(glaze);
  const errors = ["Cone 11 melts", "Cone 12 melts"];
  assertEquals(Results.traverse([4, 6], glaze), Ok([4, 6]));
  assertEquals(Results.all(load), Err(errors[0]));
  assertEquals(Results.any(load), Ok(6));
  assertEquals(Results.any([11, 12].map(glaze)), Err(errors));
  assertEquals(Results.validate(load), Err(errors));
  assertEquals(
    Results.validate([4, 6].map(glaze)).map(([first]) => first),
    Ok(4),
  );
  assertEquals(load.map((pot) => pot.toJSON()), [
    { ok: false, error: errors[0] },
    { ok: true, value: 6 },
    { ok: false, error: errors[1] },
  ]);
});

Deno.test("ftld: its lazy Task is a Job", async () => {
  const seen: unknown[] = [];
  const job = Job.fromFallible(() => Promise.resolve(9), () => "No probe")
    .inspect((n) => seen.push(n))
    .filter((n) => n > 0, () => "Cold")
    .map((n) => n + 3)
    .andThen((n) => Job.from(() => glaze(n)))
    .mapErr((e) => e.length)
    .inspectErr((e) => seen.push(e))
    .orElse(() => Job.succeed(10));
  assert(Job.is(await job));
  assertEquals(seen, []);
  assertEquals(await job.run().match({ Ok: String, Err: String }), "10");
  assertEquals(await job.run().unwrap(), 10);
  assertEquals(seen, [9, 13, 9, 13]);
  await assertRejects(() => job.map(() => BigInt("x")).run(), SyntaxError);

  const sync = () => glaze(3).map((n) => n * 2);
  assertEquals(sync(), Ok(6));
});

Deno.test(
  "ftld: schedule with a delay or a timeout",
  inFakeTime(async () => {
    await assertGives(Job.succeed("warm").delay(500).run(), Ok("warm"), 500);
    assertInstanceOf(await fire(6).timeout(20).run().unwrapErr(), TimeoutError);
    assertEquals(Date.now(), 520);
  }),
);

Deno.test(
  "ftld: schedule with retries",
  inFakeTime(async () => {
    await assertGives(
      ignition(3).retry({ maxAttempts: 4, delay: 0 }).run(),
      Ok(4),
    );
    await assertGives(
      ignition(1).retry({ when: (e) => Promise.resolve(e !== "No spark") })
        .run(),
      Err("No spark"),
    );
    await assertGives(
      ignition(2).retry({ delay: (_, attempt) => attempt * 100 }).run(),
      Ok(3),
      300,
    );
    await assertGives(
      ignition(9).retry({
        maxAttempts: 4,
        delay: Backoff.exponential({ base: 10 }),
      }).run(),
      Err("No spark"),
      370,
    );
  }),
);

Deno.test("ftld: schedule with repeats", async () => {
  assertEquals(await ignition(0).repeat({ times: 3 }).run(), Ok(3));
  assertEquals(
    await ignition(0).repeat({ until: (n) => Promise.resolve(n === 5) }).run(),
    Ok(5),
  );
});

Deno.test(
  "ftld: Tasks in parallel",
  inFakeTime(async () => {
    const errors = ["Cone 12 melts", "Cone 11 melts"];
    await assertGives(Jobs.all([4, 6].map(fire)).run(), Ok([4, 6]), 60);
    await assertGives(Jobs.traverse([4, 6], fire).run(), Ok([4, 6]), 120);
    await assertGives(Jobs.race([6, 4].map(fire)).run(), Ok(4), 160);
    await assertGives(
      Jobs.validate([12, 11].map(fire)).run(),
      Err(errors),
      280,
    );
    assertEquals(await Jobs.settle([12, 4].map(fire)).run().unwrap(), [
      Err(errors[0]),
      Ok(4),
    ]);
  }),
);

Deno.test(
  "ftld: Tasks in sequence",
  inFakeTime(async () => {
    const errors = ["Cone 12 melts", "Cone 11 melts"];
    await assertGives(
      Jobs.all([4, 6].map(fire), inSequence).run(),
      Ok([4, 6]),
      100,
    );
    await assertGives(
      Jobs.traverse([4, 6], fire, inSequence).run(),
      Ok([4, 6]),
      200,
    );
    await assertGives(
      Jobs.any([12, 6, 1].map(fire), inSequence).run(),
      Ok(6),
      380,
    );
    await assertGives(
      Jobs.validate([12, 11].map(fire), inSequence).run(),
      Err(errors),
      610,
    );
    await assertGives(
      Jobs.settle([12, 4].map(fire), inSequence).run(),
      Ok([Err(errors[0]), Ok(4)]),
      770,
    );
  }),
);

Deno.test(
  "ftld: Do is a block",
  inFakeTime(async () => {
    const plan = (cone: number | null) =>
      Result.gen(function* () {
        return Ok(yield* glaze(yield* Option(cone)));
      });
    expectType(plan(6)).toBe<Result<number, string | None>>();
    assertEquals([plan(6), plan(null)], [Ok(6), Err(None)]);

    const firing = Job.gen(function* () {
      const bisque = yield* fire(yield* plan(4));
      const extra = yield* Task.fromPromise(Promise.resolve(2));
      return Ok(bisque + extra + (yield* shelf(1)));
    });
    await assertGives(firing.run(), Ok(7), 40);
  }),
);

Deno.test("ftld: a Zod schema gives Results", () => {
  const pot = fromSchema(z.object({ cone: z.number() }));
  assertInstanceOf(pot(null).unwrapErr(), DecodeError);
  assertEquals(pot({ cone: 6 }), Ok({ cone: 6 }));
  assertEquals(
    pot({ cone: "6" }).mapErr(({ issues }) => issues.map(({ path }) => path)),
    Err([["cone"]]),
  );
});

Deno.test("ftld: a function or a whole API is lifted with its overloads", async () => {
  const here = new URL(import.meta.url);
  const readFile = Task.liftFallible(fs.readFile);
  const text: string = await readFile(here, "utf8").unwrap();
  const files = Task.liftAll(fs);
  assertEquals(
    await files.readFile(here, "utf8").map((s) => s.trim()),
    Ok(text.trim()),
  );
  assert((await files.stat(new URL("no_such_kiln", here))).isErr());
});

Deno.test("ftld: brands are nominal, validated or composed", () => {
  type Clay = Brand<string, "Clay">;
  const clay: Clay = brand("Clay", (_: string) => true)("stoneware").unwrap();
  assertEquals(clay, "stoneware" as Clay);

  const whole = brand("Whole", (n: number) => n % 1 === 0, () => "Fraction");
  const safe = brand("Safe", (n: number) => n <= 10, () => "Melts");
  const cone = brand.validate(whole, safe);
  const six: Brand<number, "Whole"> & Brand<number, "Safe"> = cone(6).unwrap();
  assertEquals<number>(six, 6);
  assertEquals(safe(12).unwrapErr(), "Melts");
  assertEquals(cone(11.5).unwrapErr(), ["Fraction", "Melts"]);
});
