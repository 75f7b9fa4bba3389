import {
  Err,
  Job,
  Jobs,
  Ok,
  Option,
  Options,
  Result,
  Results,
  Some,
  Task,
  Tasks,
} from "@turnout/core";
import {
  CONCURRENCY as concurrency,
  increment,
  load,
  range,
} from "./domain.js";

function extend(start, steps, step) {
  let chain = start;
  for (let count = 0; count < steps; count++) chain = step(chain);
  return chain;
}

/** A block that adds one `n` times, each time through a `yield*`. */
const counting = (n, make, finish) =>
  function* () {
    let total = 0;
    while (total < n) total = yield* make(total + 1);
    return finish(total);
  };

const loading = (n) => Task.fromPromise(load(n));
const loadingJob = (n) => Job.fromFallible(() => load(n));

/**
 * Work of size `n`, whose cost must grow linearly. Each gives an Option, Result or Task of
 * `n`, or of a list of that length. One that is fullest midway calls `readHeap` then.
 */
export const growth = {
  "Option chain": (n) => extend(Some(0), n, (option) => option.map(increment)),
  "Option.gen": (n) => Option.gen(counting(n, Some, Some)),
  "Options.all": (n) => Options.all(range(n).map((i) => Some(i))),
  "Result chain": (n) => extend(Ok(0), n, (result) => result.map(increment)),
  "Result.gen": (n) => Result.gen(counting(n, Ok, Ok)),
  "Results.all": (n) => Results.all(range(n).map((i) => Ok(i))),
  "Results.validate": (n) =>
    Results.validate(range(n).map((i) => Err(i))).orElse(Ok),
  "Task chain": (n) =>
    extend(Task.succeed(0), n, (task) => task.map(increment)),
  "Task recursion": (n) => {
    const from = (i) => i === n ? Task.succeed(i) : loading(i).andThen(from);
    return from(0);
  },
  "Task.gen": (n) => Task.gen(counting(n, Task.succeed, Ok)),
  "Tasks.all": (n) => Tasks.all(range(n).map(loading)),
  "Job chain": (n) =>
    extend(Job.succeed(0), n, (job) => job.map(increment)).run(),
  "Job.gen": (n) => Job.gen(counting(n, Job.succeed, Ok)).run(),
  "Jobs.all": (n) => Jobs.all(range(n).map(loadingJob)).run(),
  "Jobs.traverse, 1 at once": (n) =>
    Jobs.traverse(range(n), loadingJob, { concurrency: 1 }).run(),
  "Job.scoped, holding all": (n, readHeap) =>
    Job.scoped(({ hold }) =>
      Jobs.traverse(range(n), (i) => hold(loadingJob(i), load), { concurrency })
        .inspect(readHeap)
    ).run(),
};

/** A page that is many times what a round of a loop may keep. */
const fetchPage = () => Promise.resolve(new Array(128).fill(0.5));

/** Runs `round(next)` until `next`, which calls `tick`, has been called `n` times. */
const looping = (round, finish = (last) => last) => (n, tick) => {
  let count = 0;
  const next = () => (tick(), ++count < n ? round(next) : Ok());
  return finish(round(next));
};

/** Long runs that call `tick` `n` times, and whose heap must stay flat. */
export const flat = {
  "Jobs.stream": async (n, tick) => {
    function* source() {
      for (let i = 0; i < n; i++) yield i;
    }
    for await (
      const result of Jobs.stream(source(), loadingJob, { concurrency })
    ) {
      result.unwrap();
      tick();
    }
  },
  "Job.repeat": (n, tick) =>
    loadingJob(0).inspect(tick).repeat({ times: n }).run().unwrap(),
  "Job loop by andThen": looping(
    (next) => Job.fromFallible(fetchPage).andThen(next),
    (job) => job.run(),
  ),
  "Job loop by a block": looping(
    Job.fn(function* (next) {
      return next(yield* Job.fromFallible(fetchPage));
    }),
    (job) => job.run(),
  ),
};

/** Loops whose heap grows, as one of promises does. They must keep no page. */
export const loop = {
  "Task loop by andThen": {
    ours: looping((next) => Task.fromPromise(fetchPage()).andThen(next)),
    plain: looping((next) => fetchPage().then(next)),
  },
  "Task loop by a block": {
    ours: looping(Task.fn(function* (next) {
      return next(yield* Task.fromPromise(fetchPage()));
    })),
    plain: looping(async (next) => next(await fetchPage())),
  },
};

const never = Task.deferred().task;
const size = (payload) => payload.length;

/** Tasks that use a large payload and settle with its length. They must then let it go. */
export const release = {
  "Task chain": (payload) =>
    Task.succeed(payload).map((value) => value).map(size),
  "Task callback": (payload) =>
    loading(0).andThen(() => Task.succeed(size(payload))),
  "Task.gen": (payload) =>
    Task.gen(function* () {
      return Ok(size(yield* Task.succeed(payload)));
    }),
  "Tasks.all": (payload) =>
    Tasks.all([Task.succeed(payload), loading(0)]).map(([first]) =>
      size(first)
    ),
  "Tasks.race, against a pending Task": (payload) =>
    Tasks.race([never, loading(0).map(() => payload)]).map(size),
  "Job.run": (payload) => Job.succeed(payload).map(size).run(),
};
