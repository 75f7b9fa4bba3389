import type { TaskLike } from "../../task/api/task_like.ts";
import type { Job } from "../job.ts";

/**
 * A Job, a Task, a Result, or a promise of a Task or a Result. Awaiting it
 * gives the Result, but leaves a Job as it is: `Job.from` takes them all.
 *
 * @example Take a step of any kind
 * ```ts
 * import { Job, type JobLike, Ok } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const run = async (step: JobLike<number, string>) =>
 *   Job.is(step) ? await step.run() : await step;
 *
 * assertEquals(await run(Job.succeed(1)), Ok(1));
 * assertEquals(await run(Ok(2)), Ok(2));
 * ```
 */
export type JobLike<T = unknown, E = unknown> = Job<T, E> | TaskLike<T, E>;
