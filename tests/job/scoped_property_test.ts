// Random scoped programs of every Job operation, whose work ignores its signal,
// aborted at a random time or from inside a random callback. TURNOUT_CASES sets
// the number of programs, and TURNOUT_SEED the seed.
import { assertEquals } from "@std/assert";
import {
  Err,
  Job,
  Jobs,
  Ok,
  type ScopedTools,
  Task,
  type TimeoutError,
} from "@turnout/core";
import { Breaker, Limiter, Memo } from "@turnout/core/policy";
import fc from "fast-check";
import { loose } from "../common/helpers.ts";
import { after, BUG, watchedSignal } from "./helpers.ts";
import { checkWithAborts } from "./random_aborts.ts";

type AnyJob = Job<unknown, unknown>;

interface Tree {
  kind: string;
  ms: number;
  n: number;
  parts: Tree[];
}

/** One run of a scoped Job, and what it has started. */
interface Scene {
  readonly tools: ScopedTools;
  readonly outer: Scene | undefined;
  /** The outside work and the cleanups that are under way. */
  running: number;
  readonly taken: Taken[];
  hasSucceeded: boolean;
  hasAnswered: boolean;
}

/** A resource, or a step that has succeeded. */
interface Taken {
  readonly by: "hold" | "undoable" | "using";
  cleanups: number;
}

/** What an operation is built of. */
interface Kit extends Tree {
  first: AnyJob;
  second: AnyJob;
  members: AnyJob[];
  /** Outside work that gives what `make` does. */
  deaf<T>(make: () => T): Promise<T>;
  take(by: Taken["by"]): { acquire: Job<Taken, unknown>; clean: Clean };
  scoped(part: Tree): AnyJob;
  tools: ScopedTools;
  policies: ReturnType<typeof makePolicies>;
}
type Clean = (taken: Taken) => Job<unknown, never>;

const makePolicies = () => ({
  limit: Limiter({ concurrency: 1 }),
  guard: Breaker({ failures: 2, cooldown: 5 }),
});
const limitOf = ({ n }: Tree) => ({ concurrency: [1, 2, Infinity][n % 3] });
const verdict = (n: number) => {
  if (n % 13 === 0) throw BUG;
  return n % 5 ? Ok(n) : Err(n);
};

const LEAVES: Record<string, (kit: Kit) => AnyJob> = {
  succeed: () => Job.succeed(),
  fail: ({ ms }) => Job.fail("no").delay(ms),
  sleep: ({ ms }) => Job.sleep(ms),
  from: ({ n, deaf }) => Job.from(() => deaf(() => verdict(n))),
  task: ({ n, deaf }) => Job.from(() => Task.of(deaf(() => verdict(n)))),
  fromFallible: ({ n, deaf }) => Job.fromFallible(() => deaf(() => verdict(n))),
  hold({ take, tools }) {
    const { acquire, clean } = take("hold");
    return tools.hold(acquire, clean);
  },
  undoable({ take, tools }) {
    const { acquire, clean } = take("undoable");
    return tools.undoable(acquire, clean);
  },
};

const BRANCHES: Record<string, (kit: Kit) => AnyJob> = {
  map: ({ first, deaf }) => first.map(() => deaf(Number)),
  mapErr: ({ first, deaf }) => first.mapErr(() => deaf(Number)),
  mapEach: ({ first, deaf }) =>
    first.map(() => [1, 2]).mapEach(() => deaf(Number)),
  tryMap: ({ first, n, deaf }) =>
    first.tryMap(() => deaf(() => verdict(n)), () => deaf(Number)),
  filter: ({ first, n, deaf }) =>
    first.filter(() => deaf(() => n % 4 > 0), () => deaf(Number)),
  required: ({ first, deaf }) => first.required(() => deaf(Number)),
  optional: ({ first }) => first.optional(),
  andThen: ({ first, second, n, deaf }) =>
    first.andThen(() => n % 2 ? second : deaf(() => second)),
  orElse: ({ first, second }) => first.orElse(() => second),
  andEnsure: ({ first, second }) => first.andEnsure(() => second),
  orEnsure: ({ first, second }) => first.orEnsure(() => second),
  catchTag: ({ first, second }) =>
    first.mapErr(() => "Tag" as const).catchTag("Tag", () => second),
  zip: ({ first, second }) => first.zip(second),
  flatten: ({ first, second }) => first.map(() => second).flatten(),
  inspect: ({ first, second }) => first.inspect(() => second),
  inspectErr: ({ first, second }) => first.inspectErr(() => second),
  finally: ({ first, second }) => first.finally(() => second),
  timeout: ({ first, ms }) => first.timeout(ms),
  forgiven: ({ first, ms }) => first.timeout(ms).orElse(() => Ok()),
  delay: ({ first, ms }) => first.delay(ms),
  retry: ({ first, ms, deaf }) =>
    first.retry({ maxAttempts: 2, delay: ms, when: () => deaf(() => true) }),
  repeat: ({ first, deaf }) =>
    first.repeat({ times: 2, until: () => deaf(() => false) }),
  into: ({ first, n, policies: { guard, limit } }) =>
    n % 3 ? first.into(limit) : first.into(guard),
  memo({ first, ms }) {
    const shared = Memo(() => first);
    return Jobs.settle([shared().timeout(ms), shared().timeout(2 * ms)]);
  },
  gen: ({ first, second }) =>
    Job.gen(function* () {
      try {
        yield* first;
      } finally {
        yield* second;
      }
    }),
  fn: ({ first, second }) =>
    Job.fn(function* () {
      yield* first;
      return second;
    })(),
  using({ first, take }) {
    const { acquire, clean } = take("using");
    return Job.using(acquire, () => first, clean);
  },
  within: ({ first, n, deaf }) =>
    Job.within((enter) =>
      n % 2 ? enter(first) : deaf(Number).then(() => enter(first))
    ),
  scoped: ({ parts, scoped }) => scoped(parts[0]),
  traverse: (kit) =>
    Jobs.traverse(
      (async function* () {
        for (const job of kit.members) yield await kit.deaf(() => job);
      })(),
      (job) => job,
      limitOf(kit),
    ),
  ...Object.fromEntries(
    ["all", "any", "race", "settle", "validate"].map((name) => [
      name,
      (kit: Kit) => loose(Jobs)[name](kit.members, limitOf(kit)),
    ]),
  ),
};

const numbers = { ms: fc.nat(12), n: fc.nat(59) };
function trees(depth: number): fc.Arbitrary<Tree> {
  const leaf = fc.record({
    kind: fc.constantFrom(...Object.keys(LEAVES), "hold", "undoable"),
    ...numbers,
    parts: fc.constant<Tree[]>([]),
  });
  if (!depth) return leaf;
  const branch = fc.record({
    kind: fc.constantFrom(...Object.keys(BRANCHES), "all", "forgiven", "zip"),
    ...numbers,
    parts: fc.array(trees(depth - 1), { minLength: 2, maxLength: 3 }),
  });
  return fc.oneof(
    { arbitrary: leaf, weight: 1 },
    { arbitrary: branch, weight: 4 },
  );
}

/** What the programs have got to, so that none of the checks is idle. */
const reached = new Set<string>();

async function check(tree: Tree, abortTime: number, abortStep: number) {
  const { controller, signal, listeners } = watchedSignal();
  const faults = new Set<string>();
  const demand = (fact: unknown, fault: string) => fact || faults.add(fault);
  const policies = makePolicies();
  let steps = 0;
  const tick = () => ++steps === abortStep && controller.abort("stop");

  function count(scene: Scene | undefined, change: number) {
    for (; scene; scene = scene.outer) {
      demand(!scene.hasAnswered, "something ran after the answer");
      scene.running += change;
    }
  }

  function deafIn<T>(scene: Scene, ms: number, make: () => T) {
    count(scene, 1);
    tick();
    return after(ms).then(() => {
      count(scene, -1);
      tick();
      return make();
    });
  }

  function take(scene: Scene, { ms, n }: Tree, by: Taken["by"]) {
    const open = Job.fromFallible(({ signal }) =>
      deafIn(scene, ms, () => {
        if (n % 7 === 0) throw "refused";
        if (signal.aborted) reached.add(`late ${by}`);
        const taken = { by, cleanups: 0 };
        scene.taken.push(taken);
        return taken;
      })
    );
    const forms: Job<Taken, unknown>[] = [
      open,
      open.map((taken) => deafIn(scene, 2, () => taken)),
      open.timeout(5).retry({ maxAttempts: 2, delay: 1 }),
      Jobs.race([open, open.delay(1), open]),
      open.inspect(() => deafIn(scene, 2, Number)),
      open.into(policies.limit),
      Job.gen(function* () {
        return Ok(yield* open);
      }),
      Job.scoped(() => open),
      // A step that a transaction has rolled back is not undone.
      Job.within((enter) =>
        by === "undoable" ? enter(open) : after(1).then(() => enter(open))
      ),
    ];
    const clean: Clean = (taken) => {
      demand(by === "using" || !scene.running, "cleanup met running work");
      taken.cleanups++;
      const flush: Job<unknown, TimeoutError> = Job
        .from(() => deafIn(scene, n % 4, Ok)).timeout(2);
      return flush.orElse(() => Ok());
    };
    return { acquire: forms[n % forms.length], clean };
  }

  function scoped(body: Tree, outer?: Scene): AnyJob {
    return Job.from(() => {
      let scene: Scene | undefined;
      return Job.scoped((tools) => {
        const own: Scene = scene = {
          tools,
          outer,
          running: 0,
          taken: [],
          hasSucceeded: false,
          hasAnswered: false,
        };
        // A Job, as a callback would be called for a late value too.
        const succeed = Job.from(() => Ok(own.hasSucceeded = true));
        return build(body, own).andThen(() => succeed);
      }).finally(() => scene && judge(scene));
    });
  }

  function judge(scene: Scene) {
    demand(!scene.running, "something was running at the answer");
    scene.hasAnswered = true;
    for (const { by, cleanups } of scene.taken) {
      const isKept = by === "undoable" && scene.hasSucceeded;
      demand(cleanups === (isKept ? 0 : 1), `${by} had ${cleanups} cleanups`);
      reached.add(isKept ? "kept" : `cleaned ${by}`);
    }
  }

  function build(tree: Tree, scene: Scene): AnyJob {
    return Job.from(() => {
      count(scene, 0);
      tick();
      reached.add(tree.kind);
      const members = tree.parts.map((part) => build(part, scene));
      return (LEAVES[tree.kind] ?? BRANCHES[tree.kind])({
        ...tree,
        members,
        first: members[0],
        second: members[1],
        deaf: (make) => deafIn(scene, tree.ms, make),
        take: (by) => take(scene, tree, by),
        scoped: (part) => scoped(part, scene),
        tools: scene.tools,
        policies,
      });
    });
  }

  const timer = setTimeout(() => controller.abort("stop"), abortTime);
  await scoped(tree).run({ signal })
    .catch((thrown) => demand(thrown === BUG, `rejected with ${thrown}`));
  clearTimeout(timer);
  demand(!listeners.size, "a listener remains");
  demand(!policies.limit.running, "a place is held");
  await after(100);
  assertEquals([...faults], []);
}

Deno.test("nothing runs or is held when a random scoped program has answered", async () => {
  await checkWithAborts(trees(4), check);

  const methods = [];
  for (let level = Job.succeed(); loose(level).run || loose(level).map;) {
    level = Object.getPrototypeOf(level);
    if (loose(level).map) methods.push(...Object.getOwnPropertyNames(level));
  }
  const wanted = [
    ...methods,
    ...Object.keys({ ...Job, ...Jobs }),
    ...["hold", "undoable", "using"].flatMap((by) => [
      `late ${by}`,
      `cleaned ${by}`,
    ]),
    "kept",
  ];
  // None of these gives a Job, or is public.
  assertEquals(
    [...new Set(wanted)].filter((name) => !reached.has(name)).sort(),
    ["chainFrom", "constructor", "is", "run", "step", "stream"]
      .concat("toJSON"),
  );
});
