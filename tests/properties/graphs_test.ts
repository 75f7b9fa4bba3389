// Arbitrary object graphs, through everything that reports an error or looks for one.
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

/** The containers that `toJSON` looks into, around a list that is filled in later. */
const CONTAINERS: ((links: unknown[]) => unknown)[] = [
  (links) => links,
  (links) => ({ links }),
  (links) => Ok(links),
  (links) => Some(links),
  (links) => new Map([["links", links]]),
  (links) => new Set([links]),
];

/** A graph of containers. Half of its leaves are `leaf`. */
function buildValue(plan: Plan[], leaf: unknown): unknown {
  const links = plan.map((): unknown[] => []);
  const nodes = plan.map(({ kind }, index) =>
    CONTAINERS[kind % CONTAINERS.length](links[index])
  );
  for (const [index, { edges }] of plan.entries()) {
    for (const edge of edges) {
      if (edge >= 0) links[index].push(nodes[edge % nodes.length]);
      else links[index].push(edge % 2 ? leaf : "text");
    }
  }
  return nodes[0];
}

/** Each object of a graph once, with its class and with numbers for its edges. */
function layoutOf(root: unknown): unknown[] {
  const numbers = new Map<Loose, number>([[root, 0]]);
  const layout = [];
  for (const [node] of numbers) {
    const isCollection = node instanceof Map || node instanceof Set;
    const edges = (isCollection ? [...node.values()] : Object.values(node))
      .map((part) => {
        if (typeof part !== "object") return part;
        if (!numbers.has(part)) numbers.set(part, numbers.size);
        return numbers.get(part);
      });
    layout.push([node.constructor.name, edges]);
  }
  return layout;
}

Deno.test("toJSON of any graph is that graph with its errors converted", () => {
  const error = new Denied({ code: 1, cause: "secret" });
  fc.assert(
    fc.property(plans(12), (plan) => {
      const value = buildValue(plan, Err(error));
      const before = layoutOf(value);
      const wanted = layoutOf(buildValue(plan, Err(errorToJSON(error))));
      const sent = loose(Ok(value).toJSON()).value;
      assertEquals(layoutOf(sent), wanted);
      assertEquals(layoutOf(value), before);
      const holdsErr = JSON.stringify(before).includes("Denied");
      assertEquals(sent === value, !holdsErr);
    }),
    SETTINGS,
  );
});
