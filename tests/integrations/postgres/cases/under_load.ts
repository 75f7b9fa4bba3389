// Many transactions at once, disturbed in seeded ways while they write. Timing
// decides how some of them end, but what is asserted holds for any timing.
import assert from "node:assert/strict";
import { Job, Jobs, Ok, Task } from "@turnout/core";
import { dice, gate, until } from "../../libraries/helpers.ts";
import { type Database, testEach, type Tx, within } from "../drivers.ts";
import { countSteps } from "../observer.ts";

const SEED = 19;
const TRANSACTIONS = 200;
const STEPS = [0, 1, 2, 3];

/** One transaction's seeded choices, and its statements. */
function plan(run: number, roll: (sides: number) => number) {
  const pauses = STEPS.map(() => roll(6) / 1_000);
  const markedStep = roll(STEPS.length - 1);
  const marked = gate();
  let running = 0;

  async function write(tx: Tx, steps: number[]) {
    running++;
    try {
      for (const step of steps) {
        if (step === markedStep) marked.open();
        await tx.query(
          `insert into steps select ${run}, ${step} from pg_sleep(${
            pauses[step]
          })`,
        );
      }
    } finally {
      running--;
    }
  }

  return {
    /** A timeout, which may or may not be long enough. */
    ms: roll(25),
    /** Fulfils as a step begins that is not the last. */
    midway: marked.opened,
    write,
    /** All the steps as one promise, which ignores its signal. */
    writeAll: (tx: Tx) => Job.fromFallible(() => write(tx, STEPS)),
    isRunning: () => running > 0,
  };
}

type Plan = ReturnType<typeof plan>;

interface Kind {
  start(db: Database, plan: Plan): Task<unknown, unknown>;
  /** The tags that the answer may have. */
  answers: string[];
  /** Whether an Err may come of a commit that had begun. */
  mayErrAndCommit?: true;
}

const KINDS: Record<string, Kind> = {
  "undisturbed": {
    start: (db, { writeAll }) => within(db.transaction, writeAll).run(),
    answers: ["Ok"],
  },
  "a timeout": {
    start: (db, { writeAll, ms }) =>
      within(db.transaction, (tx) => writeAll(tx).timeout(ms)).run(),
    answers: ["Ok", "TimeoutError"],
  },
  "a timeout that is recovered from": {
    start: (db, { writeAll, ms }) =>
      within(
        db.transaction,
        (tx) => writeAll(tx).timeout(ms).catchTag("TimeoutError", () => Ok()),
      ).run(),
    answers: ["Ok"],
  },
  "a timeout of a block that yields Tasks": {
    start: (db, { write, ms }) =>
      within(db.transaction, (tx) =>
        Job.gen(function* () {
          yield* Task.fromPromise(write(tx, STEPS.slice(0, 2)));
          yield* Task.fromPromise(write(tx, STEPS.slice(2)));
          return Ok();
        }).timeout(ms)).run(),
    answers: ["Ok", "TimeoutError"],
  },
  "a timeout that covers the wait for a connection": {
    start: (db, { writeAll, ms }) =>
      within(db.transaction, writeAll).timeout(ms * 20).run(),
    answers: ["Ok", "TimeoutError"],
    mayErrAndCommit: true,
  },
  "an abort": {
    start(db, { writeAll, midway }) {
      const client = new AbortController();
      midway.then(() => client.abort());
      return within(db.transaction, writeAll).run({ signal: client.signal });
    },
    answers: ["AbortError"],
  },
  "a failing sibling": {
    start: (db, { writeAll, midway }) =>
      within(db.transaction, (tx) =>
        Jobs.all([
          writeAll(tx),
          Job.fromFallible(() => midway)
            .andThen(() => Job.fail({ name: "Broken" })),
        ])).run(),
    answers: ["Broken"],
  },
};

testEach(
  `${TRANSACTIONS} transactions at once are each whole or absent`,
  async (db) => {
    const roll = dice(SEED);
    const kinds = Object.values(KINDS);
    const plans = Array.from({ length: TRANSACTIONS }, (_, n) => plan(n, roll));

    const runs = await Promise.all(plans.map(async (plan, run) => {
      const kind = kinds[run % kinds.length];
      const result = await kind.start(db, plan);
      const answer: string = result.ok ? "Ok" : Object(result.error).name;
      return { run, kind, answer, wasRunning: plan.isRunning() };
    }));
    // Whatever outlived its answer gets to do its harm.
    await until(() => !plans.some((plan) => plan.isRunning()));

    const counts = await countSteps();
    const faults = { partial: 0, wrongAnswer: 0, runningAtAnswer: 0 };
    for (const { run, kind, answer, wasRunning } of runs) {
      const isWhole = counts[run] === STEPS.length;
      const isTrue = answer === "Ok"
        ? isWhole
        : !isWhole || kind.mayErrAndCommit;
      if (run in counts && !isWhole) faults.partial++;
      if (!isTrue || !kind.answers.includes(answer)) faults.wrongAnswer++;
      if (wasRunning) faults.runningAtAnswer++;
    }
    assert.deepEqual(faults, {
      partial: 0,
      wrongAnswer: 0,
      runningAtAnswer: 0,
    });
  },
  { poolSize: 10 },
);
