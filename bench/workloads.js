import { range, requestBody } from "./domain.js";

const numbers = () => range(1_000);

/**
 * What is timed. Each module of libraries/ implements these by name.
 *
 * - `target`: our time over the fastest peer's, at most; `targets` overrides it by runtime.
 * - `like`: the workload whose forms it times, and `among`: the only peers that take part.
 * - `inputs`: made before the clock starts, then given to the operation in a cycle.
 * - `failing`: the share of the inputs that must end in an error.
 * - `read`: how to read an outcome that is no Result.
 * - `inStore`: whether each operation runs under an AsyncLocalStorage.
 */
export const workloads = {
  "sync-chain": {
    title: "Sync chain of five steps",
    target: 1.1,
    inputs: numbers,
    failing: 0.2,
  },
  "sync-unwrap": {
    title: "The same, ending in unwrapOr",
    target: 1.1,
    inputs: numbers,
    failing: 0.2,
    read: (value) => value < 0 ? { error: value } : { value },
  },
  "block-fn": {
    title: "Result.fn against an inline generator",
    target: 0.2,
    targets: { bun: 0.4 },
    inputs: numbers,
    failing: 0.2,
  },
  "block-inline": {
    title: "Early-exit block, both inline",
    target: 1,
    inputs: numbers,
    failing: 0.2,
  },
  "block-hoisted": {
    title: "Early-exit block, both hoisted",
    target: 1,
    inputs: numbers,
    failing: 0.2,
  },
  "results-all": {
    title: "Results.all of 100",
    target: 0.75,
    inputs: ({ ok }) => range(10).map((n) => range(100).map((i) => ok(n + i))),
    failing: 0,
  },
  "async-chain": {
    title: "Async chain of eight steps",
    target: 1.35,
    targets: { bun: 1 },
    async: true,
    inputs: numbers,
    failing: 0,
  },
  "task-fn": {
    title: "Task.fn block with three awaits",
    target: 0.7,
    async: true,
    inputs: numbers,
    failing: 0,
  },
  "tasks-all": {
    title: "Tasks.all of 100",
    target: 0.85,
    targets: { bun: 1.05 },
    async: true,
    inputs: () => range(10).map((n) => range(100).map((i) => n + i)),
    failing: 0,
  },
  "job-chain": {
    title: "Job chain of eight steps",
    like: "async-chain",
    among: ["effect"],
    target: 0.85,
    async: true,
    inputs: numbers,
    failing: 0,
  },
  "job-fn": {
    title: "Job.fn block with three awaits",
    like: "task-fn",
    among: ["effect"],
    target: 0.85,
    async: true,
    inputs: numbers,
    failing: 0,
  },
  "jobs-traverse": {
    title: "Jobs.traverse of 10,000, 16 at once",
    target: 1,
    targets: { bun: 1.1 },
    async: true,
    inputs: () => [range(10_000)],
    failing: 0,
  },
  "handler": {
    title: "Request handler",
    target: 1,
    async: true,
    inputs: () => numbers().map(requestBody),
    failing: 0.1,
  },
  "handler-store": {
    title: "The same, in an AsyncLocalStorage",
    like: "handler",
    target: 1,
    async: true,
    inStore: true,
    inputs: () => numbers().map(requestBody),
    failing: 0.1,
  },
};

/** The ways in which a module of libraries/ writes a workload, by name. */
export const formsOf = ({ forms }, workload) =>
  forms[workload] ?? forms[workloads[workload].like] ?? {};

export const OURS = "turnout";
export const FLOOR = "plain";

/** The modules of libraries/, and what a program imports to use each. */
export const libraries = {
  [OURS]: ["@turnout/core"],
  "neverthrow": ["neverthrow"],
  "true-myth": ["true-myth/result", "true-myth/task"],
  "better-result": ["better-result"],
  "ts-results-es": ["ts-results-es"],
  "effect": ["effect/Effect", "effect/Result"],
  "p-map": ["p-map"],
  [FLOOR]: [],
};
