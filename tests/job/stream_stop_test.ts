// The option `stop` of `Jobs.stream`.
import { EventEmitter, on } from "node:events";
import { PassThrough } from "node:stream";
import { assertEquals } from "@std/assert";
import { Jobs, Ok, Panic } from "@turnout/core";
import { loose } from "../common/helpers.ts";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  assertMisuse,
  collect,
  counting,
  crash,
  inFakeTime,
  log,
  note,
  watchedSignal,
  work,
} from "./helpers.ts";

const test = (name: string, body: () => unknown) =>
  Deno.test(`a stream that is stopped ${name}`, inFakeTime(body));
const stopAt = (ms: number) => ({ concurrency: 2, stop: abortAt(ms).signal });
const handle = (item: unknown) => work(`${item}`, 10);

test("closes its source at once, and finishes the items that it has", async () => {
  const results = Jobs.stream(counting(), handle, stopAt(15));
  await assertGives(collect(results), [..."0123"].map((n) => Ok(n)), 20);
  assertEquals(log.slice(-3), ["pull 3@10", "start 3@10", "close@15"]);
});

test("still gives the Results that are unread", async () => {
  const seen = [];
  for await (const result of Jobs.stream(counting(), Ok, stopAt(5))) {
    seen.push(result);
    await after(10);
  }
  assertEquals(seen, [Ok(0), Ok(1)]);
  assertEquals(log, ["pull 0@0", "pull 1@0", "close@5"]);
});

test("before it starts pulls nothing", async () => {
  const options = { concurrency: 1, stop: AbortSignal.abort() };
  await assertGives(collect(Jobs.stream(counting(), crash, options)), []);
  assertEquals(log, []);
});

test("loses no item that the source was about to give", async () => {
  async function* queue() {
    try {
      while (true) yield await after(20, "taken");
    } finally {
      await after(30);
      note("close");
    }
  }
  const results = Jobs.stream(queue(), handle, stopAt(5));
  await assertGives(collect(results), [Ok("taken")], 50);
  assertEquals(log, ["start taken@20", "close@50"]);
});

test("ends with no error when its source throws on the same signal", async () => {
  const options = stopAt(5);
  async function* queue() {
    yield "a";
    await new Promise((_, reject) =>
      options.stop.addEventListener("abort", reject)
    );
  }
  const results = Jobs.stream(queue(), handle, options);
  await assertGives(collect(results), [Ok("a")], 10);
});

test("throws a Panic of its source, after its Results", async () => {
  const broken = new Panic("Broken");
  async function* queue() {
    yield "a";
    await after(7);
    throw broken;
  }
  const results = Jobs.stream(queue(), handle, stopAt(5))
    [Symbol.asyncIterator]();
  await assertGives(results.next(), { done: false, value: Ok("a") }, 10);
  await assertBug(results.next(), 10, broken);
});

Deno.test("a stream that is stopped ends an idle web stream, Node stream or emitter", async () => {
  const emitter = new EventEmitter();
  const node = new PassThrough({ objectMode: true });
  const sources = [
    new ReadableStream({ start: (controller) => controller.enqueue("a") }),
    node,
    on(emitter, "item"),
  ];
  node.write("a");
  emitter.emit("item", "a");
  for (const source of sources) {
    const controller = new AbortController();
    const results = Jobs.stream(source, (item) => {
      setTimeout(() => controller.abort());
      return Ok(`${item}`);
    }, { concurrency: 2, stop: controller.signal });
    assertEquals(await collect(results), [Ok("a")]);
  }
  assertEquals([node.destroyed, emitter.listenerCount("item")], [true, 0]);
});

test("can still be cancelled by its signal", async () => {
  const options = { ...stopAt(2), ...abortAt(5) };
  const results = Jobs.stream(counting(), handle, options);
  await assertGives(collect(results), [aborted()], 5);
  assertEquals(log.slice(-3), ["close@2", "abort 0@5", "abort 1@5"]);
});

test("lets its source hand back an item that comes after the cancellation", async () => {
  const { stop } = stopAt(5);
  async function* messages() {
    const message = await after(20, "late");
    if (stop.aborted) return note(`nack ${message}`);
    yield message;
  }
  const options = { concurrency: 1, stop, ...abortAt(10) };
  const results = Jobs.stream(messages(), handle, options);
  await assertGives(collect(results), [aborted()], 10);
  await after(10);
  assertEquals(log, ["nack late@20"]);
});

test("throws a bug in closing, after its Results", async () => {
  const source = loose({
    [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: crash }),
  });
  const results = Jobs.stream(source, handle, stopAt(5))
    [Symbol.asyncIterator]();
  const item = { done: false, value: Ok("1") };
  await assertGives(results.next(), item, 10);
  await assertGives(results.next(), item, 10);
  await assertBug(results.next(), 10);
});

Deno.test(
  "streams share one listener on `stop`, and leave none",
  inFakeTime(async () => {
    const { signal: stop, listeners } = watchedSignal();
    const read = (item: string) =>
      collect(Jobs.stream([item], handle, { concurrency: 1, stop }));
    const both = Promise.all([read("a"), read("b")]);
    await after(5);
    assertEquals(listeners.size, 1);
    assertEquals([await both, listeners.size], [[[Ok("a")], [Ok("b")]], 0]);
  }),
);

Deno.test("Jobs.stream refuses a `stop` that is no signal", () => {
  assertMisuse(
    () => Jobs.stream([], Ok, { concurrency: 1, stop: loose(true) }),
    "Jobs.stream",
    '"stop" to be an AbortSignal',
    "true",
  );
});
