import {
  assert,
  assertEquals,
  assertFalse,
  assertInstanceOf,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import {
  Backoff,
  Err,
  Job,
  Jobs,
  None,
  Ok,
  Option,
  Options,
  Panic,
  Result,
  Some,
  Task,
  Tasks,
  TimeoutError,
} from "@turnout/core";
import { option, pipe, result, task } from "@turnout/core/fn";
import { at, find, lookup } from "@turnout/core/safe";
import { assertGives, inFakeTime } from "../job/helpers.ts";
import { expectType } from "../types/helpers.ts";

const MOONS: Record<string, number> = { Venus: 0, Earth: 1, Mars: 2 };
const moons = (planet: string) => lookup(MOONS, planet);
const aim = (degrees: number): Result<number, "BelowHorizon"> =>
  degrees >= 0 ? Ok(degrees) : Err("BelowHorizon");
const slew = (degrees: number) => Task.of(aim(degrees));
const clouded = Job.from(({ attempt }) => Err(`Cloud ${attempt}`));

function take(count: number, series: Iterable<number>) {
  const iterator = series[Symbol.iterator]();
  return Array.from({ length: count }, () => iterator.next().value);
}

Deno.test("True Myth: Maybe is made and told apart", () => {
  assertEquals([Option(0), Option(null)], [Some(0), None]);
  const count = moons("Mars");
  assertEquals(count.some ? count.value : -1, 2);
  assert(count.isSome() && moons("Vulcan").isNone());
  assertEquals([count, Ok(2), null].map(Option.is), [true, false, false]);
  const all = ["Mars", "Vulcan"].map(moons);
  assertEquals(all.filter(Option.isSome).map(({ value }) => value), [2]);
  assertEquals(all.filter(Option.isNone), [None]);
  assertStrictEquals(Some(MOONS).unwrap(), MOONS);
});

Deno.test("True Myth: Maybe chains", () => {
  const [mars, vulcan] = [moons("Mars"), moons("Vulcan")];
  assertEquals([mars.and(Some("a")), vulcan.and(Some("a"))], [Some("a"), None]);
  assertEquals([mars.or(Some(9)), vulcan.or(Some(9))], [Some(2), Some(9)]);
  assertEquals(Some("Earth").andThen(moons), Some(1));
  assertEquals(vulcan.orElse(() => mars), mars);
  assertEquals(mars.map(() => null), None);
  assertEquals(vulcan.map(String).unwrapOr("?"), "?");
  assertEquals(vulcan.map(String).unwrapOrElse(() => "?"), "?");
  assertEquals(mars.match({ Some: (n) => n + 1, None: () => 0 }), 3);
  assert(
    mars.equals(Some(2)) && vulcan.equals(None) && Some(NaN).equals(Some(NaN)),
  );
  assertFalse(mars.equals(vulcan));

  const sum = Some((a: number) => (b: number) => a + b);
  assertEquals(Option.apply(Option.apply(sum, mars), moons("Earth")), Some(3));
  assertEquals(Option.apply(Option.apply(sum, vulcan), mars), None);
  assertEquals(Options.all([mars, Some("red")]).unwrap(), [2, "red"]);
  assertEquals(Options.all([mars, vulcan]), None);
});

Deno.test("True Myth: safe access", () => {
  const nights = [null, 3, 7];
  assertEquals(find(nights, (n) => n !== null && n > 4), Some(7));
  assertEquals(find(nights, (n) => n === 5), None);
  assertEquals([at(nights, -1), at(nights, 0), at([], 0)], [
    Some(7),
    None,
    None,
  ]);

  assertEquals(at(["Vega"], 0), Some("Vega"));

  const star: { name?: string } = { name: "Vega" };
  assertEquals(Option(star).get("name"), Some("Vega"));
  assertEquals(Option(MOONS).get("Vulcan"), None);
  assertEquals([moons("Venus"), moons("toString")], [Some(0), None]);
  assertEquals(lookup(new Map([[1, "Io"]]), 1), Some("Io"));
  const initial = Option.lift((name: string) => name.at(0));
  assertEquals([initial("Vega"), initial("")], [Some("V"), None]);
});

Deno.test("True Myth: Result is made, told apart and chained", () => {
  const [up, down] = [aim(40), aim(-5)];
  assert(
    up.ok && up.isOk() && down.isErr() && Result.is(up) && Result.isOk(up),
  );
  assertEquals([up, down].filter(Result.isErr).map((r) => r.error), [
    down.error,
  ]);
  assertEquals([Ok.empty().value, Err.empty().error], [{}, {}]);
  assertEquals(Ok(null).value, null);

  assertEquals([aim(40).and(aim(1)), aim(-5).or(aim(1))], [Ok(1), Ok(1)]);
  assertEquals(aim(40).map((n) => n - 50).andThen(aim), down);
  assertEquals(aim(-5).mapErr((e) => e.length).orElse(aim), Ok(12));
  assertEquals(aim(-5).map(String).unwrapOr("-"), "-");
  assertEquals(aim(-5).map(String).unwrapOrElse((e) => e), "BelowHorizon");
  assertEquals(aim(40).match({ Ok: (n) => n, Err: () => 0 }), 40);
  assert(aim(40).equals(up) && !aim(40).equals(down));
  assertEquals(Result.apply(Ok((n: number) => 90 - n), aim(40)), Ok(50));
  assertEquals(Result.apply(Ok((n: number) => 90 - n), aim(-5)), down);
});

Deno.test("True Myth: Result catches", () => {
  assertEquals(
    Result.fromFallible(() => BigInt("far"), () => "NaN"),
    Err("NaN"),
  );
  const distance = Result.liftFallible(BigInt, (thrown) => thrown);
  assertEquals(distance("42"), Ok(42n));
  assertInstanceOf(distance("far").unwrapErr(), SyntaxError);
});

Deno.test("True Myth: text and JSON", () => {
  assertEquals([Some(2), None, Ok(2), Err("x")].map((v) => v.toString()), [
    "Some(2)",
    "None",
    "Ok(2)",
    'Err("x")',
  ]);
  assertEquals([moons("Mars").toJSON(), moons("Vulcan").toJSON()], [2, null]);
  assertEquals(aim(40).toJSON(), { ok: true, value: 40 });
  const stored: unknown = JSON.parse(JSON.stringify(aim(-5)));
  assertEquals(Result.fromJSON(stored), Err("BelowHorizon"));
});

Deno.test("True Myth: the toolbelt", () => {
  assertEquals(moons("Vulcan").okOr("Myth"), Err("Myth"));
  assertEquals(moons("Mars").okOrElse(() => "Myth"), Ok(2));
  assertEquals([aim(40).toOption(), aim(-5).toOption()], [Some(40), None]);
  assertEquals(Option.transpose(Some(aim(40))), Ok(Some(40)));
  assertEquals(
    Option.transpose(Option<number | null>(null).map(aim)),
    Ok(None),
  );
  assertEquals(Result.transpose(Ok(moons("Mars"))), Some(Ok(2)));
  assertEquals(Result.transpose(Ok(moons("Vulcan"))), None);
});

Deno.test("True Myth: curried functions", async () => {
  const twice = (n: number) => n * 2;
  assertEquals(
    Options.compact(["Mars", "Vulcan"].map(moons).map(option.map(twice))),
    [4],
  );
  assertEquals(result.map(twice)(aim(40)), Ok(80));
  assertEquals(
    pipe(moons("Mars"), option.map((n) => n + 1), option.unwrapOr(0)),
    3,
  );
  assertEquals(
    pipe(
      aim(40),
      result.andThen((n) => aim(n - 50)),
      result.mapErr((e) => e.length),
      result.unwrapOrElse((n) => -n),
    ),
    -12,
  );
  assertEquals(
    await pipe(
      slew(-5),
      task.orElse(() => slew(1)),
      task.map(twice),
      task.match({ Ok: String, Err: String }),
    ),
    "2",
  );
});

Deno.test("True Myth: Task is made and chained", async () => {
  assertEquals([await Task.succeed(1), await Task.fail("x")], [
    Ok(1),
    Err("x"),
  ]);
  assertEquals(await Task.of(Promise.resolve(aim(40))), Ok(40));
  assertEquals(
    await slew(40).map((n) => -n).andThen(slew),
    Err("BelowHorizon"),
  );
  assertEquals(await slew(-5).mapErr((e) => e.length).orElse(slew), Ok(12));
  const park = slew(0);
  assertEquals(await slew(40).andThen(() => park), Ok(0));
  assertEquals(await slew(-5).orElse(() => park), Ok(0));
  assertEquals(await slew(-5).match({ Ok: () => 1, Err: () => 0 }), 0);
  const promise: Promise<Result<number, "BelowHorizon">> = slew(40);
  assertEquals(await promise, Ok(40));
  await assertRejects(
    () => Task.of(Promise.reject(new RangeError())),
    RangeError,
  );
});

Deno.test("True Myth: a Task is ended from outside and shows its state", async () => {
  const exposure = Task.deferred<number, "Dew">();
  assertEquals(exposure.task.peek(), None);
  exposure.succeed(30);
  exposure.fail("Dew");
  assertEquals(await exposure.task, Ok(30));
  assertEquals(exposure.task.peek(), Some(Ok(30)));
  assertEquals(slew(-5).peek().unwrap(), Err("BelowHorizon"));
});

Deno.test("True Myth: Task catches", async () => {
  const catalogue = (id: string) =>
    Promise.resolve(BigInt(id) ? `M${id}` : null);
  assertEquals(
    (await Task.fromPromise(Promise.reject(7)).unwrapErr()).cause,
    7,
  );
  assertEquals(await Task.fromPromise(Promise.reject(7), (e) => e), Err(7));
  assertEquals(
    await Task.fromFallible(() => catalogue("x"), () => "Bad"),
    Err("Bad"),
  );
  assertEquals(await Task.liftFallible(catalogue)("31"), Ok("M31"));

  const entry = Task.liftFallible(catalogue, () => "Bad", (v) => Ok(Option(v)));
  expectType(entry("31")).toBe<Task<Option<string>, "Bad">>();
  assertEquals(await Promise.all(["31", "0", "x"].map((id) => entry(id))), [
    Ok(Some("M31")),
    Ok(None),
    Err("Bad"),
  ]);
});

Deno.test(
  "True Myth: timers and collections of Tasks",
  inFakeTime(async () => {
    const timer = (ms: number) => Job.sleep(ms).map(() => ms).run();
    await assertGives(Tasks.all([timer(30), timer(10)]), Ok([30, 10]), 30);
    await assertGives(Tasks.any([slew(-5), timer(10)]), Ok(10), 40);
    await assertGives(
      Tasks.race([Task.deferred().task, timer(10)]),
      Ok(10),
      50,
    );
    assertEquals(await Tasks.any([slew(-5), Task.fail("Dew")]).unwrapErr(), [
      "BelowHorizon",
      "Dew",
    ]);
    assertEquals(await Tasks.settle([slew(-5), slew(1)]).unwrap(), [
      aim(-5),
      aim(1),
    ]);

    assertThrows(() => Tasks.race([]), Panic);

    const { task: stuck } = Task.deferred();
    const signals: { aborted: boolean }[] = [];
    const watch = Job.from(({ signal }) => {
      signals.push(signal);
      return stuck;
    });
    const error = await watch.timeout(25).run().unwrapErr();
    assertInstanceOf(error, TimeoutError);
    assert(signals[0].aborted);
    assertEquals([error.ms, Date.now()], [25, 75]);
    await assertGives(
      Jobs.race([Job.sleep(900), Job.sleep(5)]).run(),
      Ok(),
      80,
    );
  }),
);

Deno.test(
  "True Myth: retries end by count, by error or by time",
  inFakeTime(async () => {
    await assertGives(
      clouded.retry({ maxAttempts: 4, delay: 0 }).run(),
      Err("Cloud 4"),
    );
    await assertGives(
      clouded.retry({ delay: 0, when: (error) => error !== "Cloud 2" }).run(),
      Err("Cloud 2"),
    );
    const earlier: string[] = [];
    await assertGives(
      clouded.retry({
        maxAttempts: Infinity,
        delay: Backoff.fibonacci({ base: 10 }),
        when: (_, { elapsed }) => elapsed < 40,
        onRetry: (error) => earlier.push(error),
      }).run(),
      Err("Cloud 4"),
      40,
    );
    assertEquals(earlier, ["Cloud 1", "Cloud 2", "Cloud 3"]);
  }),
);

Deno.test(
  "True Myth: any iterable is a strategy",
  inFakeTime(async () => {
    function* thrice() {
      yield* [1, 3, 9];
    }
    const retried = (delay: Iterable<number>) =>
      clouded.retry({ maxAttempts: Infinity, delay }).run();
    await assertGives(retried([]), Err("Cloud 1"));
    await assertGives(retried(thrice()), Err("Cloud 4"), 13);
    await assertGives(
      clouded.retry({ delay: (_, attempt) => 3 ** attempt }).run(),
      Err("Cloud 3"),
      25,
    );
  }),
);

Deno.test(
  "True Myth: the default is three attempts",
  inFakeTime(async () => {
    assertEquals(await clouded.retry().run(), Err("Cloud 3"));
  }),
);

Deno.test("True Myth: built-in strategies", () => {
  assertEquals(take(4, Backoff.fixed({ base: 5 })), [5, 5, 5, 5]);
  assertEquals(take(4, Backoff.linear({ base: 5 })), [5, 10, 15, 20]);
  assertEquals(take(4, Backoff.exponential({ base: 5 })), [5, 10, 20, 40]);
  assertEquals(take(4, Backoff.fibonacci({ base: 5 })), [5, 5, 10, 15]);
  const jittered = take(50, Backoff.fixed({ base: 5, jitter: true }));
  assert(jittered.every((ms) => ms >= 0 && ms <= 5));
  assert(new Set(jittered).size > 1);
});
