import assert from "node:assert/strict";
import { test } from "node:test";
import * as Sentry from "@sentry/node";
import { Job, Ok } from "@turnout/core";
import { startSentry } from "../sentry.ts";
import { findUser, NotFound } from "../users.ts";

type Start = (options: Sentry.NodeOptions) => unknown;

/** Gives the events that `body` would have sent. The transport sends nothing. */
async function eventsOf(start: Start, body: () => unknown) {
  const events: Sentry.Event[] = [];
  start({
    dsn: "http://key@127.0.0.1/1",
    transport: () => ({
      send([, items]) {
        for (const [{ type }, payload] of items) {
          // The type of an item does not narrow its payload.
          if (type === "event") events.push(payload as Sentry.Event);
        }
        return Promise.resolve({});
      },
      flush: () => Promise.resolve(true),
    }),
  });
  await body();
  await Sentry.close();
  return events;
}

const capture = (error: unknown) => Sentry.captureException(error);
const captureNotFound = () => findUser("7").inspectErr(capture);
const exceptionsOf = (event: Sentry.Event) => event.exception!.values!;
const functionsOf = (event: Sentry.Event) =>
  exceptionsOf(event).at(-1)!.stacktrace!.frames!.map((f) => f.function).join();

test("the snippet reports the tag, the stack and the fields", async () => {
  const [event, ...rest] = await eventsOf(startSentry, captureNotFound);
  assert.deepEqual(
    [exceptionsOf(event)[0].type, event.contexts?.NotFound, rest],
    ["NotFound", { id: "7" }, []],
  );
  assert.match(functionsOf(event), /findUser/);
});

test("the snippet reports a cause's message and stack, but not its fields", async () => {
  const token = crypto.randomUUID();
  const captureWithCause = () => {
    const cause = Object.assign(new Error("Refused"), { token });
    capture(new NotFound({ id: "7", cause }));
  };

  const [event] = await eventsOf(startSentry, captureWithCause);
  const [cause] = exceptionsOf(event);
  assert(cause.value === "Refused" && cause.stacktrace);
  assert(!JSON.stringify(event).includes(token));

  const integrations = [Sentry.extraErrorDataIntegration()];
  const careless = await eventsOf(
    (options) => Sentry.init({ ...options, integrations }),
    captureWithCause,
  );
  assert(JSON.stringify(careless).includes(token));
});

const charge = Job.fn(function* charge() {
  return Ok(yield* Job.sleep(Infinity).timeout(5));
});
const refund = Job.fn(function* refund() {
  return Ok(yield* Job.sleep(Infinity).timeout(5));
});

/** Runs each block from the same line, so that only the blocks differ. */
const timeoutsOf = (blocks: (typeof charge)[]) =>
  eventsOf(startSentry, async () => {
    for (const block of blocks) capture(await block().run().unwrapErr());
  });

test("the timeouts of two named blocks are not dropped as duplicates", async () => {
  const events = await timeoutsOf([charge, refund]);
  assert.deepEqual(
    events.map((event) => functionsOf(event).match(/charge|refund/g)?.join()),
    ["charge", "refund"],
  );
});

test("a second timeout of the same block is", async () => {
  assert.equal((await timeoutsOf([charge, charge])).length, 1);
});

test("trap: by default, the fields are dropped", async () => {
  const id = crypto.randomUUID();
  const [event] = await eventsOf(
    Sentry.init,
    () => findUser(id).inspectErr(capture),
  );
  assert.equal(exceptionsOf(event)[0].type, "NotFound");
  assert(!JSON.stringify(event).includes(id));
});

test("trap: an Err that nobody captures is not reported", async () => {
  const events = await eventsOf(
    startSentry,
    () => Sentry.startSpan({ name: "request" }, () => findUser("7")),
  );
  assert.deepEqual(events, []);
});

test("trap: a captured Result has its fields dropped", async () => {
  const [event] = await eventsOf(startSentry, async () => {
    capture(await findUser("7"));
  });
  assert.equal(exceptionsOf(event)[0].type, "NotFound");
  assert.equal(event.contexts?.NotFound, undefined);
});
