// Random trees of Jobs, aborted at a random time or from inside a random
// callback. TURNOUT_CASES sets the number of trees, and TURNOUT_SEED the seed.
import { assert, assertEquals } from "@std/assert";
import { AbortError, Err, Job, Jobs, Ok, Task } from "@turnout/core";
import fc from "fast-check";
import { after, BUG, watchedSignal } from "./helpers.ts";
import { checkWithAborts } from "./random_aborts.ts";

const LEAVES = ["ok", "err", "bug", "sleep", "polite", "deaf"] as const;
const BRANCHES = [
  ...["andThen", "orElse", "zip", "from", "gen", "finally", "delay"],
  ...["all", "any", "race", "settle", "validate", "traverse"],
  ...["retry", "repeat", "timeout", "timeout", "using", "using", "using"],
] as const;

interface Tree {
  kind: string;
  ms: number;
  n: number;
  parts: Tree[];
}

const numbers = { ms: fc.nat(12), n: fc.nat(59) };
function trees(depth: number): fc.Arbitrary<Tree> {
  const leaf = fc.record({
    kind: fc.constantFrom(...LEAVES, "polite", "polite", "sleep"),
    ...numbers,
    parts: fc.constant<Tree[]>([]),
  });
  if (!depth) return leaf;
  const branch = fc.record({
    kind: fc.constantFrom(...BRANCHES),
    ...numbers,
    parts: fc.array(trees(depth - 1), { minLength: 2, maxLength: 3 }),
  });
  return fc.oneof({ arbitrary: leaf, weight: 1 }, {
    arbitrary: branch,
    weight: 4,
  });
}

type AnyJob = Job<unknown, unknown>;
interface Resource {
  outer: Resource | undefined;
  state: "held" | "releasing" | "released";
  used: boolean;
}

/** What a subtree knows of its place. */
interface Place {
  /** Whether anything above has cancelled it, worked out without the library. */
  stopped(): boolean;
  outer?: Resource;
}

async function check(tree: Tree, abortTime: number, abortStep: number) {
  const { controller, signal, listeners } = watchedSignal();
  const faults: string[] = [];
  const resources: Resource[] = [];
  const outside: Promise<unknown>[] = [];
  const demand = (fact: unknown, fault: string) => fact || faults.push(fault);
  let [steps, politeWork, cleanups, settled] = [0, 0, 0, 0];
  let threw = false;

  const tick = () => ++steps === abortStep && controller.abort("stop");
  function step(place: Place) {
    demand(!place.stopped(), "work started after cancellation");
    demand(!settled, "work started after the run had settled");
    tick();
  }
  function bug(): never {
    threw = true;
    throw BUG;
  }
  function deaf<T>(ms: number, fn: () => T) {
    const promise = after(ms).then(fn);
    // Only the library may handle the rejection, so this waits on a twin.
    outside.push(after(ms));
    return promise;
  }
  const cleanup = (ms: number, done: () => void) =>
    Job.from(({ signal }) =>
      Job.sleep(ms).map(() => {
        demand(!signal.aborted, "cleanup was cancelled");
        done();
        tick();
      })
    );

  function acquire({ ms, n }: Tree, place: Place) {
    const make = () => {
      const resource: Resource = {
        outer: place.outer,
        state: "held",
        used: false,
      };
      demand(
        (place.outer?.state ?? "held") === "held",
        "an outer resource was released before an inner one came",
      );
      resources.push(resource);
      tick();
      return resource;
    };
    const open = Job.fromFallible(() => {
      step(place);
      return ms ? deaf(ms, make) : make();
    });
    const ping = Job.fromFallible(() => deaf(3, tick));
    const forms: Job<Resource, unknown>[] = [
      open,
      open.map((resource) => [resource]).map(([resource]) => resource),
      open.timeout(5).retry({ maxAttempts: 2, delay: 1 }),
      Jobs.race([open, open.delay(1), open]),
      open.filter(() => true, () => "never").inspect(() => Job.sleep(2)),
      open.andEnsure(() => ping.timeout(1).orElse(() => Ok())),
      Job.succeed().andThen(() => open).finally(() => Job.sleep(1)),
      Job.gen(function* () {
        return Ok(yield* open);
      }),
    ];
    return forms[n % forms.length];
  }

  function collection(tree: Tree, place: Place): AnyJob {
    const { kind, n, parts } = tree;
    const concurrency = [1, 2, Infinity][n % 3];
    let running = 0;
    const member = (part: Tree): AnyJob =>
      Job.from(({ signal }) => {
        demand(++running <= concurrency, "a limit was exceeded");
        const stopped = () => signal.aborted || place.stopped();
        return build(part, { ...place, stopped });
      }).finally(() => running--);
    return kind === "traverse"
      ? Jobs.traverse(
        n % 2 ? parts : (async function* () {
          yield* parts;
        })(),
        member,
        { concurrency },
      )
      : Jobs[kind as "all"](parts.map(member), { concurrency });
  }

  // Each Job is built as it starts, so that every run has its own counters.
  function build(tree: Tree, place: Place): AnyJob {
    return Job.from(() => (step(place), expand(tree, place)));
  }

  function expand(tree: Tree, place: Place): AnyJob {
    const { kind, ms, n, parts } = tree;
    const [first, second] = parts.map((part) => build(part, place));
    const next = () => (step(place), second);
    switch (kind) {
      case "ok":
        return Job.succeed(n);
      case "err":
        return n % 2 ? Job.fail(n) : Job.fail(n).delay(ms);
      case "bug":
        return n % 2 ? bug() : Job.sleep(ms).map(bug);
      case "sleep":
        return Job.sleep(ms);
      case "deaf":
        return Job.from(() =>
          deaf(ms, () => n % 3 ? (n % 2 ? Ok() : Err(n)) : bug())
        );
      case "polite":
        return Job.from(({ signal }) => {
          const { task, succeed, fail } = Task.deferred<number, number>();
          const end = () => {
            politeWork--;
            clearTimeout(id);
            signal.removeEventListener("abort", end);
            (n % 3 ? succeed : fail)(n);
          };
          const id = setTimeout(end, ms);
          politeWork++;
          signal.addEventListener("abort", end);
          return task;
        });
      case "andThen":
        return first.andThen(next);
      case "orElse":
        return first.orElse(next);
      case "zip":
        return first.zip(second).map(() => step(place));
      case "from":
        return Job.from(() => first).mapErr(() => step(place));
      case "delay":
        return first.delay(ms);
      case "gen":
        return Job.gen(function* () {
          cleanups++;
          let early = true;
          try {
            yield* first;
            yield* next();
            early = false;
          } catch (thrown) {
            early = false;
            throw thrown;
          } finally {
            if (early) yield* cleanup(ms, () => cleanups--);
            else cleanups--;
          }
        });
      case "finally":
        return Job.from(() => (cleanups++, first)).finally(() =>
          cleanup(ms, () => cleanups--).map(() => n % 10 || bug())
        );
      case "retry":
        return first.retry({
          maxAttempts: 1 + n % 3,
          delay: ms,
          when: () => (step(place), n % 2 ? true : deaf(2, () => true)),
          onRetry: () => step(place),
        });
      case "repeat":
        return first.repeat({ times: 2, delay: n % 2 ? ms : undefined });
      case "timeout": {
        const deadline = Date.now() + ms;
        const stopped = () => Date.now() > deadline || place.stopped();
        return build(parts[0], { ...place, stopped }).timeout(ms);
      }
      case "using":
        return Job.using(acquire(tree, place), (resource) => {
          step(place);
          resource.used = true;
          return build(parts[0], { ...place, outer: resource }).finally(() =>
            demand(resource.state === "held", "released while in use")
          );
        }, (resource) => {
          demand(resource.state === "held", "released twice");
          demand(
            resources.every((r) =>
              r.outer !== resource || r.state === "released"
            ),
            "an outer resource was released before an inner one",
          );
          resource.state = "releasing";
          return cleanup(n % 4, () => resource.state = "released");
        });
      default:
        return collection(tree, place);
    }
  }

  const timer = setTimeout(() => controller.abort("stop"), abortTime);
  const task = build(tree, { stopped: () => signal.aborted }).run({ signal });
  let abortedInTime = signal.aborted;
  // Added past the count of listeners.
  EventTarget.prototype.addEventListener.call(signal, "abort", () => {
    abortedInTime = task.peek().isNone();
  });
  await task.then((result) => {
    settled++;
    const isAbort = !result.ok && result.error instanceof AbortError;
    demand(isAbort === abortedInTime, "the Result does not match the abort");
  }, (thrown) => {
    settled++;
    demand(threw && thrown === BUG, `rejected with ${thrown}`);
  });
  clearTimeout(timer);
  demand(!politeWork, "work was not aborted");
  demand(!cleanups, "settled before its cleanup");
  demand(
    resources.every((r) => !r.used || r.state === "released"),
    "settled before a release",
  );
  demand(!listeners.size, "a listener remains");

  // Outside work that was left behind ends, and late resources are released.
  while (outside.length) {
    await Promise.all(outside.splice(0));
    await after(10);
  }
  await after(10);
  assert(resources.every((r) => r.state === "released"), "a resource leaked");
  assertEquals([settled, faults], [1, []]);
}

Deno.test("Job keeps its guarantees on random trees, aborted at random", () =>
  checkWithAborts(trees(4), check));
