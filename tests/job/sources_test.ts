// Streams as the source of a collection.
import { Readable } from "node:stream";
import { assertEquals } from "@std/assert";
import { Err, Job, Jobs, Ok } from "@turnout/core";
import {
  assertBug,
  assertGives,
  assertSame,
  BUG,
  collect,
  inFakeTime,
  log,
  note,
  timedOut,
} from "./helpers.ts";

/** Gives one item, and then stalls. */
const stalledWeb = () =>
  new ReadableStream({
    start: (stream) => stream.enqueue(1),
    cancel: () => note("cancelled"),
  });

function stalledNode() {
  const stream = new Readable({ objectMode: true, read() {} });
  stream.push(1);
  return stream;
}

Deno.test(
  "a timeout cancels and unlocks a stalled web stream",
  inFakeTime(async () => {
    const stream = stalledWeb();
    await assertGives(
      Jobs.traverse(stream, Ok).timeout(5).run(),
      timedOut(5),
      5,
    );
    assertEquals([log, stream.locked], [["cancelled@5"], false]);
  }),
);

Deno.test(
  "a web stream is unlocked however it ends",
  inFakeTime(async () => {
    const streams = [
      ReadableStream.from([1, 2]),
      new ReadableStream({ pull: (stream) => stream.error(BUG) }),
      stalledWeb(),
    ];
    await assertGives(
      Jobs.traverse(streams[0], (n) => Ok(n)).run(),
      Ok([1, 2]),
    );
    await assertBug(Jobs.traverse(streams[1], Ok).run());
    await assertGives(Jobs.traverse(streams[2], (n) => Err(n)).run(), Err(1));
    assertEquals([log, streams.map(({ locked }) => locked)], [["cancelled@0"], [
      false,
      false,
      false,
    ]]);
  }),
);

Deno.test("a timeout destroys a stalled Node stream", async () => {
  const stream = Object.assign(stalledNode(), { socket: "kept" });
  assertSame(await Jobs.traverse(stream, Ok).timeout(5).run(), timedOut(5));
  assertEquals([stream.destroyed, stream.socket], [true, "kept"]);
});

Deno.test("the request of a server is parted from its socket before it is destroyed", async () => {
  const request = Object.assign(stalledNode(), {
    method: "POST",
    socket: "open" as unknown,
  });
  await Jobs.traverse(request, Ok).timeout(5).run().unwrapErr();
  assertEquals([request.destroyed, request.socket], [true, null]);
});

Deno.test("leaving Jobs.stream closes a stalled stream of either kind", async () => {
  const [web, node] = [
    new ReadableStream({ start: (s) => s.enqueue(1) }),
    stalledNode(),
  ];
  for (const source of [web, node]) {
    for await (
      const _ of Jobs.stream(source, () => Job.sleep(1), { concurrency: 2 })
    ) break;
  }
  await Job.sleep(0).run().unwrap();
  assertEquals([await collect(web), node.destroyed], [[], true]);
});
