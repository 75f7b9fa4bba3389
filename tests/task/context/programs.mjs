// Random programs of Tasks and Jobs, each of whose callbacks checks the store it
// sees. Plain JavaScript that takes the library, so that every runtime can run it.
import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate } from "node:timers";

const storage = new AsyncLocalStorage();
const BUG = new Error("bug");

/** Seeded choices. A callback gets a `fork`, so timing does not change a program. */
function dice(seed) {
  const roll = (sides) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor(seed / 2 ** 32 * sides);
  };
  return { roll, fork: () => dice(Math.imul(roll(2 ** 31), 2654435761)) };
}

/** Fulfils after some microtasks, or in another task of the event loop. */
function soon(d) {
  const ticks = d.roll(8);
  let promise = ticks > 5 ? new Promise(setImmediate) : Promise.resolve();
  for (let tick = 0; tick < ticks; tick++) promise = promise.then();
  return promise;
}

/**
 * Runs three overlapping requests for each seed. It gives what went wrong, and
 * the operations that were used.
 */
export async function runPrograms(library, seeds) {
  const { Err, Job, Jobs, Ok, Task, Tasks } = library;
  const faults = new Set();
  const used = new Set();
  let stores = 0;
  const elsewhere = (fn) => storage.run(`other ${++stores}`, fn);

  function pick(d, table, kind) {
    const names = Object.keys(table);
    const name = names[d.roll(names.length)];
    used.add(`${kind}.${name}`);
    return table[name];
  }

  /** A place in a program: its dice, its depth, and the store it must see. */
  function at(place, changes) {
    const { d, depth } = place;
    return { ...place, d: d.fork(), depth: depth - 1, ...changes };
  }

  function look({ store, seed }) {
    const seen = storage.getStore();
    if (seen !== store) faults.add(`Seed ${seed}: ${store} saw ${seen}`);
  }

  /** A callback that looks at its store, and gives what `make` does. */
  function callback(place, make) {
    const inner = at(place);
    return () => (look(inner), make(at(inner)));
  }

  function value(place) {
    const { d } = place;
    const way = d.roll(12);
    if (!way) throw BUG;
    if (way === 1) return soon(d).then(() => Promise.reject(BUG));
    const answer = d.roll(3);
    return way < 6 ? elsewhere(() => soon(d)).then(() => answer) : answer;
  }

  /** The chaining methods that both types have. `part` makes their operand. */
  function steps(chain, p, part) {
    const plain = () => callback(p, value);
    const next = () => callback(p, part);
    return {
      map: () => chain().map(plain()),
      mapErr: () => chain().mapErr(plain()),
      mapEach: () => chain().map(() => [1, 2]).mapEach(plain()),
      tryMap: () => chain().tryMap(plain(), plain()),
      filter: () => chain().filter(plain(), plain()),
      andThen: () => chain().andThen(next()),
      orElse: () => chain().orElse(next()),
      andEnsure: () => chain().andEnsure(next()),
      orEnsure: () => chain().orEnsure(next()),
      zip: () => chain().zip(part(at(p))),
      flatten: () => chain().map(() => Ok(1)).flatten(),
      inspect: () => chain().inspect(next()),
      inspectErr: () => chain().inspectErr(next()),
      catchTag: () => chain().mapErr(() => "Tag").catchTag("Tag", next()),
      required: () => chain().map(() => null).required(plain()),
      optional: () => chain().optional(),
      into: () => chain().into((same) => same.map(plain())),
      finally: () => chain().finally(next()),
    };
  }

  function block(p, part) {
    return function* () {
      const inner = at(p);
      look(p);
      try {
        yield* part(at(inner));
        look(p);
        return inner.d.roll(2) ? part(at(inner)) : Ok(yield* part(at(inner)));
      } finally {
        look(p);
      }
    };
  }

  /** An API that calls back under a store of its own, as a tracer does. */
  function api(p, part) {
    const inner = at(p);
    return async (enter) => {
      look(p);
      await soon(inner.d);
      return elsewhere(() =>
        enter(part(at(inner, { store: storage.getStore() })))
      );
    };
  }

  function abortSoon(d) {
    const controller = new AbortController();
    elsewhere(() => soon(d).then(() => soon(d)).then(() => controller.abort()));
    return controller.signal;
  }

  function task(p) {
    const { d } = p;
    const plain = () => callback(p, value);
    const leaves = {
      succeed: () => Task.succeed(1),
      fail: () => Task.fail("no"),
      shared: () => p.shared[d.roll(p.shared.length)],
      deferred() {
        const { task, succeed, fail } = Task.deferred();
        const end = d.roll(3) ? succeed : fail;
        elsewhere(() => soon(d).then(end));
        return task;
      },
      of: () => Task.of(elsewhere(() => soon(d).then(() => Ok(1)))),
      fromPromise: () =>
        Task.fromPromise(elsewhere(async () => await value(at(p))), plain()),
      fromFallible: () => Task.fromFallible(plain(), plain()),
      liftFallible: () =>
        Task.liftFallible(plain(), plain(), callback(p, Ok))(),
      liftAll: () => Task.liftAll({ call: plain() }, plain()).call(),
    };
    if (p.depth <= 0) return pick(d, leaves, "Task")();
    const chain = () => task(at(p));
    const many = () => [chain(), chain()];
    const out = (promise) => Task.fromPromise(promise.then(callback(p, value)));
    return pick(d, {
      ...steps(chain, p, task),
      nested: () => elsewhere(() => task(at(p, { store: storage.getStore() }))),
      from: () => Task.from(callback(p, task)),
      gen: () => Task.gen(block(at(p), task)),
      fn: () =>
        Task.fn(async function* (inner) {
          await soon(inner.d);
          return yield* block(inner, task)();
        })(at(p)),
      within: () => Task.within(api(p, task), plain()),
      then: () => out(chain().then(plain(), plain())),
      catch: () => out(chain().catch(plain())),
      match: () => out(chain().match({ Ok: plain(), Err: plain() })),
      matchTag: () => out(chain().matchTag({ Ok: plain(), Err: plain() })),
      unwrapOrElse: () => out(chain().unwrapOrElse(plain())),
      orThrow: () => out(chain().orThrow(plain())),
      ...Object.fromEntries(
        ["unwrap", "unwrapErr", "expect", "unwrapOr", "toOption", "toTuple"]
          .map((
            name,
          ) => [
            name,
            () => out(chain()[name]("")),
          ]),
      ),
      ...Object.fromEntries(
        Object.keys(Tasks).map((name) => [name, () => Tasks[name](many())]),
      ),
      // A Job is made under one store, and runs under another.
      run: () => elsewhere(() => job(at(p))).run(),
      abort: () => elsewhere(() => job(at(p))).run({ signal: abortSoon(d) }),
      abortAgain: () => job(at(p, { depth: 3 })).run({ signal: abortSoon(d) }),
      stream: () =>
        Task.from(async () => {
          const options = { concurrency: 2, signal: abortSoon(d.fork()) };
          const fn = callback(p, job);
          for await (const _ of Jobs.stream([1, 2, 3], fn, options)) look(p);
          return Ok();
        }),
    }, "Task")();
  }

  function job(p) {
    const { d } = p;
    const plain = () => callback(p, value);
    const leaves = {
      succeed: () => Job.succeed(1),
      fail: () => Job.fail("no"),
      sleep: () => Job.sleep(0),
      from: () => Job.from(callback(p, task)),
      fromFallible: () => Job.fromFallible(plain(), plain()),
    };
    if (p.depth <= 0) return pick(d, leaves, "Job")();
    const chain = () => job(at(p));
    const limit = { concurrency: 1 + d.roll(2) };
    const delay = callback(p, () => 0);
    return pick(d, {
      ...steps(chain, p, job),
      timeout: () => chain().timeout(d.roll(2)),
      delay: () => chain().delay(0),
      retry: () =>
        chain().retry({
          maxAttempts: 2,
          delay,
          when: plain(),
          onRetry: callback(p, job),
        }),
      repeat: () => chain().repeat({ times: 2, delay, until: plain() }),
      gen: () => Job.gen(block(at(p), job)),
      fn: () => Job.fn(block(at(p), job))(),
      using: () =>
        Job.using(chain(), callback(p, job), callback(p, ({ d }) => soon(d))),
      within: () => Job.within(api(p, job), plain()),
      scoped() {
        const [held, step] = [chain(), chain()];
        const cleanup = () => callback(p, ({ d }) => soon(d));
        const [release, undo] = [cleanup(), cleanup()];
        return Job.scoped(({ hold, undoable }) => {
          look(p);
          return hold(held, release).zip(undoable(step, undo));
        });
      },
      traverse: () => Jobs.traverse([1, 2, 3], callback(p, job), limit),
      ...Object.fromEntries(
        ["all", "any", "race", "validate", "settle"]
          .map((name) => [name, () => Jobs[name]([chain(), chain()], limit)]),
      ),
    }, "Job")();
  }

  async function request(seed, index, shared) {
    const store = `request ${index}`;
    const place = {
      seed,
      store,
      shared: [...shared],
      depth: 4,
      d: dice(seed * 3 + index).fork(),
    };
    await storage.run(store, async () => {
      shared.push(task(at(place, { depth: index })));
      const ends = [
        shared.at(-1),
        task(at(place)),
        job(at(place)).run({ signal: abortSoon(place.d) }),
      ];
      await Promise.allSettled(
        ends.map((end) => end.finally(() => look(place))),
      );
      look(place);
    });
  }

  await Promise.all(seeds.map((seed) => {
    const shared = [Task.succeed(), Task.of(Err("no"))];
    return Promise.all([0, 1, 2].map((index) => request(seed, index, shared)));
  }));
  // Late resources are released after their run has ended.
  await new Promise((resolve) => setTimeout(resolve, 20));
  return { faults: [...faults], used: [...used].sort() };
}
