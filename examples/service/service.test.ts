// Tests the whole service over loopback, with its real database.
import assert from "node:assert/strict";
import { after, test, type TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { createApp } from "./app.ts";
import { pay } from "./client.ts";
import { accounts, createAccounts, openDb } from "./db.ts";
import { listen } from "./listen.ts";
import { createScreening } from "./screening.ts";
import { screeningStandIn } from "./stand_in.ts";
import { createLog, startTracing } from "./telemetry.ts";

const lines: string[] = [];
const log = createLog({ write: (line) => lines.push(line) });
const logged = (key: string) =>
  lines.map((line) => JSON.parse(line)).filter((entry) => key in entry);
startTracing(log);

const db = await openDb();
after(() => db.$client.close());
await createAccounts(db);
const balances = async () =>
  (await db.select().from(accounts).orderBy(accounts.id)).map((a) => a.balance);

const ORDER = { from: "ann", to: "bob", amount: 1 };

/** Starts the service, with `answer` as its upstream and 100 for Ann. */
async function start(
  test: TestContext,
  answer = screeningStandIn,
  settings = {},
) {
  lines.length = 0;
  await db.update(accounts)
    .set({ balance: sql`case id when 'ann' then 100 else 0 end` });
  const upstream = await listen(answer);
  const screen = createScreening(upstream.url, log, {
    timeout: 60_000,
    ...settings,
  });
  const { url, close } = await listen(createApp(db, screen, log).fetch);
  test.after(() => close(0).andThen(() => upstream.close(0)).run());

  const post = (order: unknown = ORDER, signal?: AbortSignal) =>
    fetch(`${url}/transfers`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: typeof order === "string" ? order : JSON.stringify(order),
      signal,
    });
  return { url, post, upstream, close };
}

async function until(isDone: () => boolean) {
  for (let round = 0; !isDone(); round++) {
    assert(round < 3_000, `Gave up on ${isDone}`);
    await setTimeout(10);
  }
}

/** Answers only once the caller has left. */
async function stall({ signal }: Request) {
  await until(() => signal.aborted);
  return new Response();
}

test("a transfer commits, and one that fails changes nothing", async (test) => {
  const { url } = await start(test);
  const send = (from: string, to: string, amount: number) =>
    pay(url, { from, to, amount });

  assert.equal(await send("ann", "bob", 30), "Paid 30 to bob; 70 left");
  assert.equal(await send("ann", "bob", 71), "You are 1 short");
  assert.equal(await send("bob", "ann", 32), "You are 2 short");
  assert.equal(await send("ann", "eve", 5), "There is no account eve");
  assert.equal(await send("ann", "bob", 1_001), "The transfer was declined");
  assert.deepEqual(await balances(), [70, 30]);
});

test("each error has its status", async (test) => {
  const { post } = await start(test);
  for (
    const [order, status] of [
      [ORDER, 201],
      ["{", 400],
      [{ ...ORDER, amount: -1 }, 400],
      [{ ...ORDER, to: "ann" }, 400],
      [{ ...ORDER, amount: 1_001 }, 403],
      [{ ...ORDER, to: "eve" }, 404],
      [{ ...ORDER, amount: 100 }, 409],
    ]
  ) assert.equal((await post(order)).status, status);
  assert.deepEqual(await balances(), [99, 1]);
});

test("the cause of a database's error is logged, and not sent", async (test) => {
  const { post } = await start(test);
  await db.execute("update accounts set balance = 2147483647 where id = 'bob'");
  const answer = await post();
  assert.deepEqual([answer.status, await answer.json()], [500, {
    ok: false,
    error: { name: "DbError", message: "The database failed" },
  }]);
  assert.match(JSON.stringify(logged("error")), /integer out of range/);
  assert.equal((await balances())[0], 100);
});

test("a stalled call and a 503 are retried, in sibling spans", async (test) => {
  const answers = [stall, () => new Response(null, { status: 503 })];
  const { post } = await start(
    test,
    async (request) => await (answers.shift() ?? screeningStandIn)(request),
    { timeout: 1_000 },
  );
  assert.equal((await post()).status, 201);

  const spans = logged("span");
  const nameOf = (id: string) => spans.find((span) => span.id === id)?.span;
  assert.deepEqual(spans.map((s) => [nameOf(s.parent), s.span, s.failed]), [
    ["screen", "ask", true],
    ["screen", "ask", true],
    ["screen", "ask", false],
    ["POST /transfers", "screen", false],
    ["POST /transfers", "transfer", false],
    [undefined, "POST /transfers", false],
  ]);
  assert.equal(logged("receipt")[0].trace, spans[0].trace);
});

test("a client that leaves stops the call upstream, and pays nothing", async (test) => {
  let call: Request | undefined;
  const { post } = await start(test, (request) => stall(call = request));
  const client = new AbortController();
  const left = assert.rejects(post(ORDER, client.signal));
  await until(() => call !== undefined);
  client.abort();
  await left;

  await until(() => call!.signal.aborted && logged("span").length === 3);
  assert.deepEqual(await balances(), [100, 0]);
});

test("a shutdown cancels a transfer that outlasts the grace period", async (test) => {
  let call: Request | undefined;
  const { post, close } = await start(test, (request) => stall(call = request));
  const answer = post();
  await until(() => call !== undefined);

  await close(1).run();
  assert.equal(logged("span").length, 3);
  const { error } = await (await answer).json();
  assert.deepEqual([(await answer).status, error.name], [503, "AbortError"]);
  await until(() => call!.signal.aborted);
  assert.deepEqual(await balances(), [100, 0]);
});

test("eight calls reach the upstream at once, and a full queue refuses", async (test) => {
  let calls = 0;
  let isHeld = true;
  const { post } = await start(test, async (request) => {
    calls++;
    await until(() => !isHeld);
    return screeningStandIn(request);
  });
  // 8 run and 100 wait. Ann can afford 100 of them.
  const answers = Array.from({ length: 109 }, () => post());
  assert.equal((await Promise.race(answers)).status, 503);
  assert.equal(logged("error")[0].error.cause.name, "QueueFullError");
  await until(() => calls >= 8);
  assert.equal(calls, 8);

  isHeld = false;
  const statuses = (await Promise.all(answers)).map(({ status }) => status);
  const count = (status: number) => statuses.filter((s) => s === status).length;
  assert.deepEqual([201, 409, 503].map(count), [100, 8, 1]);
  assert.deepEqual(await balances(), [0, 100]);
});

test("the breaker opens while the upstream is down, and closes once it is up", async (test) => {
  const cooldown = 3_000;
  const { url, post, upstream } = await start(test, undefined, { cooldown });
  const states = () => logged("state").map(({ state }) => state);
  const calls = () =>
    logged("span").filter(({ span }) => span === "ask").length;
  assert.equal((await post()).status, 201);

  await upstream.close(0).run();
  assert.equal(await pay(url, ORDER), "Nothing was paid; try again later");
  assert.deepEqual([calls(), states()], [1 + 3, []]);
  assert.equal((await post()).status, 503);
  assert.deepEqual([calls(), states()], [1 + 5, ["open"]]);

  // The upstream is back, and is left alone until the cooldown has passed.
  const revived = await listen(screeningStandIn, upstream.port);
  test.after(() => revived.close(0).run());
  const refused = await post();
  assert.deepEqual([refused.status, calls()], [503, 1 + 5]);
  const seconds = Number(refused.headers.get("retry-after"));
  assert(seconds >= 1 && seconds <= 3);

  await setTimeout(seconds * 1_000 + 50);
  assert.equal(await pay(url, ORDER), "Paid 1 to bob; 98 left");
  assert.deepEqual(states(), ["open", "half-open", "closed"]);
});
