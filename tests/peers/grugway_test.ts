// A program for grugway works with only its import changed. So these tests keep
// its forms of call, with the annotations and `as const` that Turnout can do without.
import {
  assert,
  assertEquals,
  assertFalse,
  assertInstanceOf,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import * as semver from "@std/semver";
import {
  asInfallible,
  type DeferredTask,
  type Empty,
  Err,
  None,
  Ok,
  Option,
  Options,
  Panic,
  Result,
  Results,
  Some,
  Task,
  Tasks,
} from "@turnout/core";
import { expectType } from "../types/helpers.ts";

interface Ferry {
  name: string;
  inService: boolean;
}

const FLEET: Ferry[] = [
  { name: "Puffin", inService: true },
  { name: "Gannet", inService: false },
];

class HarbourError extends Error {
  override readonly name = "HarbourError";
}
class TideError extends Error {
  override readonly name = "TideError";
}
class TicketError extends Error {
  override readonly name = "TicketError";
}

async function withHarbour(use: (origin: string) => Promise<void>) {
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => {
      if (url.endsWith("/fleet")) return Response.json(FLEET);
      if (url.endsWith("/flagship")) return Response.json(FLEET[0]);
      return new Response("Closed", { status: 503 });
    },
  );
  try {
    await use(`http://127.0.0.1:${server.addr.port}`);
  } finally {
    await server.shutdown();
  }
}

/** Has the signatures of the console, and keeps what it is told. */
function recorder() {
  const logs: unknown[] = [];
  const errors: unknown[] = [];
  const console: Pick<Console, "log" | "error"> = {
    log: (...data) => void logs.push(...data),
    error: (...data) => void errors.push(...data),
  };
  return { console, logs, errors };
}

Deno.test("grugway: an Option chain takes annotated callbacks", () => {
  const ferryAt = (berth: number): Ferry | undefined => FLEET[berth];
  const sailing = (berth: number) =>
    Option(ferryAt(berth))
      .filter((ferry: Ferry) => ferry.inService)
      .map((ferry: Ferry) => ferry.name)
      .unwrapOr("no sailing");
  expectType(Option(ferryAt(0))).toBe<Option<Ferry>>();
  expectType(sailing(0)).toBe<string>();
  assertEquals([0, 1, 2].map(sailing), ["Puffin", "no sailing", "no sailing"]);

  const moored = Option(ferryAt(2)).okOrElse(() => new Error("Empty berth"));
  expectType(moored).toBe<Result<Ferry, Error>>();
  assertEquals(moored.unwrapErr().message, "Empty berth");
});

Deno.test("grugway: Option constructors differ in what is absent", () => {
  const fault = new Error("Aground");
  assertEquals(Option(0), Some(0));
  assertEquals(Option(null), None);
  assertEquals(Option(undefined), None);
  assertEquals(Option.from("quay"), Some("quay"));
  assertEquals(Option.from(null), None);
  assertEquals(Option.fromCoercible(0), None);
  assertEquals(Option.fromCoercible(""), None);
  assertEquals(Option.fromCoercible(false), None);
  assertEquals(Option.fromCoercible(FLEET), Some(FLEET));
  assertStrictEquals(Option(fault).unwrap(), fault);
  assertEquals(Option.fromFallible(new Error()), None);
  assertEquals(Option.fromFallible(FLEET), Some(FLEET));
  expectType(Some(FLEET)).toBe<Some<Ferry[]>>();
  expectType(None).toBe<None>();
  expectType(Some.empty()).toBe<Some<Empty>>();
  assert(Some.empty().isSome());
});

Deno.test("grugway: Option.lift and liftFallible take built-ins as they are", () => {
  const seats = Option.lift(parseInt, Option.fromCoercible);
  expectType(seats("180")).toBe<Option<number>>();
  assertEquals(seats("180"), Some(180));
  assertEquals(seats("full"), None);

  const ferryAt = Option.lift((berth: number) => FLEET.at(berth));
  assertEquals(ferryAt(1), Some(FLEET[1]));
  assertEquals(ferryAt(5), None);

  const manifest = Option.liftFallible(JSON.parse);
  assertEquals(manifest('{"cars":12}'), Some({ cars: 12 }));
  assertEquals(manifest("cars: 12"), None);

  const segment = Option.liftFallible(decodeURIComponent, Option.fromCoercible);
  assertEquals(["a%20b", "", "%"].map((text) => segment(text)), [
    Some("a b"),
    None,
    None,
  ]);
  assertThrows(() => Option.lift(decodeURIComponent)("%"), URIError);
});

Deno.test("grugway: Option.apply applies and Option.id flattens", () => {
  const returnFare = Option((single: number) => single * 2);
  assertEquals(Option.apply(returnFare, Option(7)), Some(14));
  assertEquals(Option.apply(returnFare, None), None);

  const nested: Option<Option<number>> = Option(Option(7));
  expectType(nested.andThen(Option.id)).toBe<Option<number>>();
  assertEquals(nested.andThen(Option.id), Some(7));
  assertEquals(Option.id(Some(7)), Some(7));
});

Deno.test("grugway: Options combines and narrows", () => {
  const full: Option<number>[] = [Some(3), Some(4)];
  const gappy: Option<number>[] = [None, Some(4)];
  const bare: Option<number>[] = [None, None];
  expectType(Options.all(full)).toBe<Option<number[]>>();
  expectType(Options.any(full)).toBe<Option<number>>();
  assertEquals(Options.all(full), Some([3, 4]));
  assertEquals(Options.all(gappy), None);
  assertEquals(Options.any(gappy), Some(4));
  assertEquals(Options.any(bare), None);
  assertFalse(Options.areSome(gappy));
  assertFalse(Options.areNone(gappy));
  assert(Options.areSome(full));
  assertEquals(full[0].value, 3);
  assert(Options.areNone(bare));
  const first: None = bare[0];
  assertEquals(first, None);
});

Deno.test("grugway: a Result chain narrows before unwrap", () => {
  function perDeck(cars: number, decks: number): Result<number, Error> {
    if (decks < 1) return Err(new Error("No decks"));
    return Ok(cars / decks);
  }
  const plan = (lanes: number) =>
    perDeck(60, 3)
      .map((cars) => cars + 4)
      .andThen((cars) => perDeck(cars, lanes))
      .mapErr((e) => new RangeError(e.message));

  const result = plan(4);
  assert(result.isOk());
  expectType(result.unwrap()).toBe<number>();
  assertEquals(result.unwrap(), 6);
  assertInstanceOf(plan(0).unwrapErr(), RangeError);
});

Deno.test("grugway: Result tells an Error from a value", () => {
  const gauge = (wet: boolean): string | RangeError =>
    wet ? "2.4 m" : new RangeError("Dry");
  const depth: string | RangeError = gauge(true);
  expectType(Result(depth)).toBe<Result<string, RangeError>>();
  assertEquals(Result(depth), Ok("2.4 m"));
  assertInstanceOf(Result(gauge(false)).unwrapErr(), RangeError);

  expectType(Ok(FLEET)).toBe<Ok<Ferry[]>>();
  expectType(Err(new TideError())).toBe<Err<TideError>>();
  expectType(Ok.empty()).toBe<Ok<Empty>>();
  expectType(Err.empty()).toBe<Err<Empty>>();
  assert(Ok.empty().isOk());
  assert(Err.empty().isErr());
});

Deno.test("grugway: Result.from lets a throw pass and fromFallible maps it", () => {
  const fault = new Error("Gauge offline");
  function readGauge(): number {
    throw fault;
  }
  expectType(Result.from(() => FLEET.length)).toBe<Result<number, never>>();
  assertEquals(Result.from(() => FLEET.length), Ok(2));
  assertStrictEquals(assertThrows(() => Result.from(readGauge)), fault);

  const level = Result.fromFallible(
    readGauge,
    (e: unknown) => new TideError("No reading", { cause: e }),
  );
  expectType(level).toBe<Result<number, TideError>>();
  assertStrictEquals(level.unwrapErr().cause, fault);
});

Deno.test("grugway: a lifted library function is a step of a chain", () => {
  const firmware = Result.liftFallible(
    semver.parse,
    (e: unknown) => new SyntaxError("Unreadable firmware", { cause: e }),
  );
  expectType(Ok("4.0.7").andThen(firmware))
    .toBe<Result<semver.SemVer, SyntaxError>>();
  assertEquals(Ok("4.0.7").andThen(firmware).unwrap().patch, 7);
  assertInstanceOf(Ok("new").andThen(firmware).unwrapErr(), SyntaxError);

  const wanted = (args: typeof Deno.args) =>
    Option(args[0])
      .okOr(new Error("Name a firmware"))
      .andThen(firmware);
  assertEquals(wanted(["5.1.0"]).unwrap().major, 5);
  assertEquals(wanted([]).unwrapErr().message, "Name a firmware");
});

Deno.test("grugway: Result.lift and liftFallible take a constructor", () => {
  const check = (knots: number) => knots > 30 ? new TideError() : knots;
  assertEquals(Result.lift(Math.abs)(-8), Ok(8));
  assertThrows(() => Result.lift(decodeURI)("%"), URIError);
  expectType(Result.lift(check, Result)(12)).toBe<Result<number, TideError>>();
  assertInstanceOf(Result.lift(check, Result)(40).unwrapErr(), TideError);

  const port = Result.liftFallible(
    decodeURI,
    (e: unknown) => new HarbourError("Garbled", { cause: e }),
    (name) => name ? Ok(name) : Err(new TicketError()),
  );
  assertEquals(port("St%20Ives"), Ok("St Ives"));
  assertInstanceOf(port("").unwrapErr(), TicketError);
  assertInstanceOf(port("%").unwrapErr(), HarbourError);
});

Deno.test("grugway: asInfallible turns a throw into a Panic", () => {
  const timetable = Result.liftFallible(
    (text: string) => JSON.parse(text),
    asInfallible,
  );
  assertEquals(timetable("[6, 18]"), Ok([6, 18]));
  assertInstanceOf(
    assertThrows(() => timetable("["), Panic).cause,
    SyntaxError,
  );
});

Deno.test("grugway: Results.all takes a const tuple and Results.any a list", () => {
  const text = (value: string): Result<string, TicketError> =>
    value ? Ok(value) : Err(new TicketError("Blank"));
  const count = (value: number): Result<number, TicketError> =>
    value > 0 ? Ok(value) : Err(new TicketError("Nobody"));
  const book = (from: string, to: string, adults: number) =>
    Results.all([text(from), text(to), count(adults)] as const);
  expectType(book("Oban", "Mull", 2))
    .toBe<Result<[string, string, number], TicketError>>();
  assertEquals(book("Oban", "Mull", 2), Ok(["Oban", "Mull", 2]));
  assertEquals(book("Oban", "", 0).unwrapErr().message, "Blank");

  const byRadio = (): Result<Ferry, HarbourError> => Err(new HarbourError());
  const byTable = (): Result<Ferry, TideError> => Err(new TideError());
  const byDesk = (): Result<Ferry, TicketError> => Ok(FLEET[0]);
  const next: Result<Ferry, (HarbourError | TideError | TicketError)[]> =
    Results.any([byRadio(), byTable(), byDesk()]);
  assertEquals(next, Ok(FLEET[0]));
  assertEquals(
    Results.any([byRadio(), byTable()]).unwrapErr().map(({ name }) => name),
    ["HarbourError", "TideError"],
  );
});

Deno.test("grugway: andEnsure checks and keeps the value", () => {
  const boarded: string[] = [];
  const scan = (code: string): Result<string, Error> => Ok(code.trim());
  const isPaid = (code: string): Result<boolean, Error> =>
    code.startsWith("P") ? Ok(true) : Err(new Error("Unpaid"));
  const isUnused = (code: string): Result<Empty, Error> =>
    boarded.includes(code) ? Err(new Error("Used")) : Ok.empty();
  const admit = (code: string): Result<void, Error> =>
    Ok(void boarded.push(code));
  function board(code: string): Result<void, Error> {
    return scan(code).andEnsure(isPaid).andEnsure(isUnused).andThen(admit);
  }
  assert(board(" P1 ").isOk());
  assertEquals(board("P1").unwrapErr().message, "Used");
  assertEquals(board("X2").unwrapErr().message, "Unpaid");
  assertEquals(boarded, ["P1"]);
});

Deno.test("grugway: Task constructors", async () => {
  const tide = (): Result<number, TideError> => Ok(3);
  const failure = new TideError();
  expectType(Task.succeed(FLEET)).toBe<Task<Ferry[], never>>();
  expectType(Task.fail(failure)).toBe<Task<never, TideError>>();
  assertEquals(await Task.succeed(3), Ok(3));
  assertEquals(await Task.fail(failure), Err(failure));

  const tasks = [
    Task.of(tide()),
    Task.of(Promise.resolve(tide())),
    Task.from(tide),
    Task.from(() => Promise.resolve(tide())),
    Task.fromFallible(
      async () => await Promise.resolve(3),
      (e: unknown) => new TideError("No reading", { cause: e }),
    ),
  ];
  expectType(tasks).toBe<Task<number, TideError>[]>();
  for (const task of tasks) assertEquals(await task, Ok(3));
  assertEquals(
    await Task.fromFallible(() => Promise.reject(failure), (e: unknown) => e),
    Err(failure),
  );
  const promise: Promise<Result<number, TideError>> = Task.of(tide());
  assertEquals(await promise, Ok(3));
});

Deno.test("grugway: Task.fromPromise feeds untyped JSON to annotated callbacks", () =>
  withHarbour(async (origin) => {
    const { console, logs, errors } = recorder();
    const callSign = (name: string): Result<string, TicketError> =>
      name ? Ok(name.toUpperCase()) : Err(new TicketError("Nameless"));
    for (const path of ["/flagship", "/closed"]) {
      const flagship = Task.fromPromise(
        fetch(origin + path).then((r) => r.json()),
        (e: unknown) => new Error("No flagship", { cause: e }),
      );
      const sign = flagship
        .map((ferry: { name: string }) => ferry.name)
        .andThen(callSign)
        .mapErr((e) => ({ code: "FLEET", message: e.message }));
      expectType(sign).toBe<Task<string, { code: string; message: string }>>();

      const result = await sign;
      result.inspect(console.log).inspectErr(console.error);
    }
    assertEquals(logs, ["PUFFIN"]);
    assertEquals(errors, [{ code: "FLEET", message: "No flagship" }]);
  }));

Deno.test("grugway: Task.fromPromise fits a generic return type", () =>
  withHarbour(async (origin) => {
    const ask = <T>(url: string): Task<T, HarbourError> =>
      Task.fromPromise(
        fetch(url).then((r) => r.json()),
        (e: unknown) => new HarbourError(url, { cause: e }),
      );
    assertEquals(await ask<Ferry[]>(`${origin}/fleet`), Ok(FLEET));
    assertEquals((await ask(origin).unwrapErr()).message, origin);
  }));

Deno.test("grugway: Task.liftFallible lifts a function that fetches", () =>
  withHarbour(async (origin) => {
    const { console, errors } = recorder();
    const ask = Task.liftFallible(
      (url: string) => fetch(url).then((r) => r.json()),
      (e: unknown) => new Error("No answer", { cause: e }),
    );
    assertEquals(await ask(`${origin}/fleet`), Ok(FLEET));
    assertInstanceOf((await ask(origin).unwrapErr()).cause, SyntaxError);

    const askStrictly = Task.liftFallible(
      async (url: string) => {
        const reply = await fetch(url);
        if (!reply.ok) throw new Error(await reply.text());
        return reply.json();
      },
      (e: unknown) => new HarbourError("Turned away", { cause: e }),
    );
    const sailing = (url: string) =>
      Task.succeed(url)
        .andThen(askStrictly)
        .map((fleet: { inService: boolean }[]) =>
          fleet.filter((ferry) => ferry.inService)
        )
        .inspectErr(console.error);
    expectType(sailing).toBe<
      (url: string) => Task<{ inService: boolean }[], HarbourError>
    >();
    assertEquals(await sailing(`${origin}/fleet`), Ok([FLEET[0]]));
    assertEquals([await sailing(origin).unwrapErr()], errors);
  }));

Deno.test("grugway: Task.liftFallible takes a constructor", async () => {
  const wind = Task.liftFallible(
    (knots: number) => Promise.resolve(knots > 30 ? new TideError() : knots),
    (e: unknown) => new HarbourError("No forecast", { cause: e }),
    Result,
  );
  expectType(wind(12)).toBe<Task<number, HarbourError | TideError>>();
  assertEquals(await wind(12), Ok(12));
  assertInstanceOf(await wind(40).unwrapErr(), TideError);
});

Deno.test("grugway: Task.deferred bridges a callback and a timer", async () => {
  type Reply = (err: TideError | null, ferry?: Ferry) => void;
  const hail = async (radio: (reply: Reply) => void) => {
    const { task, succeed, fail } = Task.deferred<Ferry, TideError>();
    const timer = setTimeout(() => fail(new TideError("Silence")), 0);
    radio((err, ferry) => err ? fail(err) : succeed(ferry!));
    const result = await task;
    clearTimeout(timer);
    return result;
  };
  const storm = new TideError("Storm");
  expectType(Task.deferred<Ferry, TideError>())
    .toBe<DeferredTask<Ferry, TideError>>();
  assertEquals(await hail((reply) => reply(null, FLEET[0])), Ok(FLEET[0]));
  assertEquals(await hail((reply) => reply(storm)), Err(storm));
  assertEquals((await hail(() => {})).unwrapErr().message, "Silence");
});

Deno.test("grugway: Tasks.all and Tasks.any take const tuples and iterables", async () => {
  const ferries = (): Task<Ferry[], HarbourError> => Task.succeed(FLEET);
  const ports = (): Task<string[], HarbourError> => Task.succeed(["Oban"]);
  const fares = (): Task<number[], HarbourError> => Task.succeed([7]);
  const board = await Tasks.all([ferries(), ports(), fares()] as const);
  expectType(board).toBe<Result<[Ferry[], string[], number[]], HarbourError>>();
  assertEquals(board, Ok([FLEET, ["Oban"], [7]]));
  assertEquals(await Tasks.all(new Set([fares(), fares()])), Ok([[7], [7]]));

  const radio = (): Task<Ferry, HarbourError> => Task.fail(new HarbourError());
  const table = (): Task<Ferry, TideError> => Task.fail(new TideError());
  const desk = (): Task<Ferry, TicketError> => Task.succeed(FLEET[0]);
  const next = await Tasks.any([radio(), table(), desk()] as const);
  expectType(next)
    .toBe<Result<Ferry, [HarbourError, TideError, TicketError]>>();
  assertEquals(next, Ok(FLEET[0]));
  const errors = await Tasks.any([radio(), table()].values()).unwrapErr();
  assertEquals(errors.map(({ name }) => name), ["HarbourError", "TideError"]);
  assertInstanceOf(await Tasks.all([desk(), table()]).unwrapErr(), TideError);
});

Deno.test("grugway: a Task chain fits a declared union of errors", async () => {
  type CrossingError = HarbourError | TideError | TicketError;
  const logged: string[] = [];
  const note = (error: CrossingError): void => void logged.push(error.name);
  const ferryAt = (berth: number): Task<Ferry, HarbourError> =>
    FLEET[berth] ? Task.succeed(FLEET[berth]) : Task.fail(new HarbourError());
  const clear = (ferry: Ferry): Result<Ferry, TideError> =>
    ferry.inService ? Ok(ferry) : Err(new TideError());
  const reserve = (ferry: Ferry): Task<number, TicketError> =>
    Task.succeed(ferry.name.length);
  const print = (seat: number): Task<string, TicketError> =>
    Task.succeed(`Seat ${seat}`);
  function cross(berth: number): Task<string, CrossingError> {
    return ferryAt(berth)
      .andThen(clear)
      .andThen(reserve)
      .andThen(print)
      .inspectErr(note);
  }
  assertEquals(await cross(0), Ok("Seat 6"));
  assert((await cross(1)).isErr());
  assert((await cross(2)).isErr());
  assertEquals(logged, ["TideError", "HarbourError"]);
});

Deno.test("grugway: where Turnout differs", () => {
  assertThrows(() => Err("fog").unwrap(), Panic);
  assertThrows(() => None.unwrap(), Panic);
  assertEquals([Ok(1).ok, Err("fog").ok], [true, false]);
  assertEquals(Ok(1).toOption(), Some(1));
  assertEquals(Err("fog").unwrapErr(), "fog");
  assertEquals(None.toUndefined(), undefined);
  assertEquals(Options.all([]).unwrap(), []);

  assertEquals([...Ok(1)], []);
  assertEquals(Options.compact([Some(1)]), [1]);
  const doubled = Result.gen(function* () {
    return Ok(2 * (yield* Ok(4)));
  });
  assertEquals(doubled, Ok(8));

  let seen;
  const kept = Ok(FLEET).inspect((fleet) => seen = fleet).unwrap();
  assertStrictEquals(seen, FLEET);
  assertStrictEquals(kept, FLEET);
});
