// Arbitrary object graphs, through everything that reports an error.
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Err, errorToJSON, None, Ok, Panic, Result, Some } from "@turnout/core";
import { assertOk } from "@turnout/core/testing";
import { crash, type Loose, loose } from "../common/helpers.ts";
import { Closed, Denied } from "../fixtures/errors.ts";
import { SETTINGS } from "./settings.ts";

let reads = 0;

const LEAVES = [
  0n,
  5n,
  "text",
  NaN,
  null,
  undefined,
  Symbol("s"),
  None,
  new Date(NaN),
  crash,
];

/** Ways to make a node. `links` is filled in once all the nodes exist. */
const NODES: ((links: unknown[]) => Loose)[] = [
  () => ({}),
  () => Object.create(null),
  () => new Closed(1),
  () => new Denied({ code: 1 }),
  () => () => {},
  (links) => links,
  (links) => new Error("m", { cause: links }),
  (links) =>
    Object.defineProperty(new AggregateError([]), "errors", { value: links }),
  (links) => new Map([[links, links]]),
  (links) => ({ inner: [Ok(links), Err(links), Some(links)] }),
  (links) => ({ toJSON: () => [...links] }),
  (links) => Object.assign(new Error("m"), { toJSON: () => links[0] }),
  () => ({ toJSON: crash }),
  () => Object.assign(new Error("m"), { toJSON: crash }),
  () => Object.defineProperty(new Error("m"), "name", { get: crash }),
  () => Object.defineProperty({}, "bad", { get: crash, enumerable: true }),
  () => new Proxy({}, { get: crash, ownKeys: crash, getPrototypeOf: crash }),
];

interface Plan {
  kind: number;
  /** Indexes of nodes; a negative one is a leaf. */
  edges: number[];
}

const plans = (maxLength: number) =>
  fc.array(
    fc.record({
      kind: fc.nat(NODES.length - 1),
      edges: fc.array(fc.integer({ min: -LEAVES.length, max: 20 }), {
        maxLength: 4,
      }),
    }),
    { minLength: 1, maxLength },
  );

function build(plan: Plan[]): Loose {
  const links = plan.map((): unknown[] => []);
  const nodes = plan.map(({ kind }, index) => NODES[kind](links[index]));
  for (const [index, { edges }] of plan.entries()) {
    for (const [place, edge] of edges.entries()) {
      const target = edge < 0 ? LEAVES.at(edge) : nodes[edge % nodes.length];
      links[index].push(target);
      Object.defineProperty(nodes[index], `edge${place}`, {
        enumerable: true,
        get: () => (reads++, target),
      });
    }
  }
  return nodes[0];
}

/** Reports `error` in every way, and gives the size of the largest text. */
function report(error: Loose): number {
  const result = Err(error);
  let size = 0;
  for (const data of [result.toJSON(), errorToJSON([error], { cause: true })]) {
    size = Math.max(size, JSON.stringify(data).length);
    assertEquals(JSON.stringify(structuredClone(data)), JSON.stringify(data));
  }
  for (
    const data of [JSON.parse(JSON.stringify(result)), error, {
      ok: false,
      error,
    }]
  ) {
    assert(Result.is(Result.fromJSON(data, { errors: { Closed, Denied } })));
  }
  for (
    const message of [
      `${result}`,
      assertThrows(() => result.unwrap(), Panic).message,
      assertThrows(() => Ok(1).and(loose([error])), Panic).message,
      assertThrows(() => assertOk(result), Error, "Expected Ok").message,
    ]
  ) assert(message.length < 500, message);
  return size;
}

Deno.test("no graph makes the report of an error throw", () => {
  fc.assert(
    fc.property(plans(6), (plan) => void report(build(plan))),
    SETTINGS,
  );
});

Deno.test("the report of a graph costs a constant, and a constant for each edge", () => {
  // Only the kinds whose edges are all followed, so that paths multiply.
  const dense = fc.array(
    fc.record({
      kind: fc.nat(3),
      edges: fc.array(fc.nat(400), { minLength: 5, maxLength: 9 }),
    }),
    { minLength: 10, maxLength: 400, size: "max" },
  );
  fc.assert(
    fc.property(dense, (plan) => {
      const edges = plan.flatMap((node) => node.edges).length;
      const error = build(plan);
      reads = 0;
      const { length } = JSON.stringify(Err(error));
      // The size limit allows 100,000 parts before nothing is repeated.
      assert(reads <= 100_000 + 2 * edges, `${reads} reads`);
      assert(length <= 4e6 + 100 * edges, `${length} characters`);
      reads = 0;
      assertThrows(() => Err(error).unwrap(), Panic);
      assert(reads <= 300, `${reads} reads for a message`);
    }),
    { ...SETTINGS, numRuns: 5 },
  );
});

Deno.test("a graph that getters make without end is reported too", () => {
  const endless = (): object => ({
    text: "x".repeat(1000),
    get left() {
      return endless();
    },
    get right() {
      return endless();
    },
  });
  const text = JSON.stringify(Err(endless()));
  assert(text.includes("[Cut]") && text.length < 2.1e7);
});
