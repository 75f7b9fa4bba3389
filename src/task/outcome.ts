// How a Task or a Job ends, and the rule on reporting: a bug is reported once,
// and not at all if any branch awaits it.

import type { ResultValue } from "../values/option_result_classes.ts";

/** An exception on its way down a chain. Having no `ok`, it passes every step. */
export class Bug {
  declare readonly ok?: undefined;
  declare readonly thrown: unknown;
  /** Whether it has reached code that can catch it, so it needs no report. */
  declare isDelivered: boolean;
  /** The rejected promise through which the runtime reports it. */
  declare report: Promise<never> | undefined;

  constructor(thrown: unknown) {
    this.thrown = thrown;
  }
}

/** How a Task or a Job ended. */
export type Outcome = ResultValue | Bug;

/** Whether an outcome is a bug. */
export function isBug(outcome: Outcome): outcome is Bug {
  return outcome.ok === undefined;
}

/** Has the runtime report a bug that has reached the end of a chain. */
export function report(bug: Bug): void {
  if (!bug.isDelivered) bug.report ??= Promise.reject(bug.thrown);
}

/** Takes the report back, as the chain goes on after all. */
export function retractReport(bug: Bug): void {
  bug.report?.catch(ignore);
  bug.report = undefined;
}

/** Gives what was thrown to code that can catch it, which ends all reports. */
export function deliver(bug: Bug): unknown {
  bug.isDelivered = true;
  retractReport(bug);
  return bug.thrown;
}

/** Gives a Result back, and throws the exception of a bug. */
export function resultOrThrow(outcome: Outcome): ResultValue {
  if (isBug(outcome)) throw deliver(outcome);
  return outcome;
}

/** A handler for what nobody needs. */
export function ignore(): void {}
